import picomatch from 'picomatch';
import { invalidOption } from '../check-options.js';
import { joinName } from '../disk/paths.js';
import type { Keep } from './build-filter.js';

/** An escape, a bracket class, or a character that is common in names and special to picomatch. */
const TOKEN = /\\.|\[[^\]]+\]|[()|"+$^]/g;

export function globFilter(include: string[], exclude: string[], ignoreCase: boolean): Keep {
  const isIncluded = matcher('include', include, ignoreCase);
  const isExcluded = matcher('exclude', exclude, ignoreCase);
  return (parent, baseName, isFolder) => {
    const path = joinName(parent, baseName).normalize();
    if (isFolder) return !isExcluded(path) && !isExcluded(`${path}/`);
    return !isExcluded(path) && (include.length === 0 || isIncluded(path));
  };
}

function matcher(option: string, globs: string[], ignoreCase: boolean): (path: string) => boolean {
  const expressions = globs.map((glob) => compile(option, glob, ignoreCase));
  return (path) => expressions.some((expression) => expression.test(path));
}

/** A glob that can match nothing is refused: as an exclusion, it would protect nothing. */
function compile(option: string, glob: string, ignoreCase: boolean): RegExp {
  if (glob.split('/').includes('..'))
    throw invalidOption(option, 'a glob from the scanned folder down', glob);
  try {
    return picomatch.makeRe(fromRoot(glob.normalize()), {
      dot: true,
      posix: true,
      nonegate: true,
      noextglob: true,
      strictSlashes: true,
      windows: false,
      // With `s`, wildcards also match a line end in a name.
      flags: ignoreCase ? 'is' : 's',
      // Makes it throw on a malformed glob.
      debug: true,
    });
  } catch {
    throw invalidOption(option, 'a well-formed glob (a backslash makes a character plain)', glob);
  }
}

/** Spells out the rules that `.gitignore` has taught people, as one glob for the whole path. */
function fromRoot(glob: string): string {
  const isAnchored = glob.slice(0, -1).includes('/');
  const body = glob
    .replace(/^\.?\//, '')
    .replace(TOKEN, (token) => (token.length > 1 ? token : `\\${token}`));
  return `${isAnchored ? '' : '**/'}${body}${glob.endsWith('/') ? '**' : ''}`;
}
