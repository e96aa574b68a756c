import picomatch from 'picomatch';
import { joinName } from '../disk/paths.js';
import type { Keep } from './build-filter.js';

/** An escape, a bracket class, or a character that is common in names and special to picomatch. */
const TOKEN = /\\.|\[[^\]]+\]|[()|"+$^]/g;

export function globFilter(include: string[], exclude: string[], ignoreCase: boolean): Keep {
  const isIncluded = matcher(include, ignoreCase);
  const isExcluded = matcher(exclude, ignoreCase);
  return (parent, baseName, isFolder) => {
    const path = joinName(parent, baseName).normalize();
    if (isFolder) return !isExcluded(path) && !isExcluded(`${path}/`);
    return !isExcluded(path) && (include.length === 0 || isIncluded(path));
  };
}

function matcher(globs: string[], ignoreCase: boolean): (path: string) => boolean {
  const expressions = globs.map((glob) =>
    picomatch.makeRe(fromRoot(glob.normalize()), {
      dot: true,
      posix: true,
      nonegate: true,
      noextglob: true,
      strictSlashes: true,
      windows: false,
      // With `s`, wildcards also match a line end in a name.
      flags: ignoreCase ? 'is' : 's',
    }),
  );
  return (path) => expressions.some((expression) => expression.test(path));
}

/** Spells out the rules that `.gitignore` has taught people, as one glob for the whole path. */
function fromRoot(glob: string): string {
  const isAnchored = glob.slice(0, -1).includes('/');
  const body = glob
    .replace(/^\.?\//, '')
    .replace(TOKEN, (token) => (token.length > 1 ? token : `\\${token}`));
  return `${isAnchored ? '' : '**/'}${body}${glob.endsWith('/') ? '**' : ''}`;
}
