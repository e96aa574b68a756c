import { readFileSync } from 'node:fs';
import ignore, { type Ignore } from 'ignore';
import { fullNameOf, joinName, lstatIfAny } from '../disk/paths.js';
import { decodeName, systemPath } from '../disk/system-path.js';
import { isMissing } from '../file-tree-error.js';
import type { Keep } from './build-filter.js';

interface RuleFile {
  /** How much of a path from the root leads to this file's folder. */
  prefixLength: number;
  rules: Ignore;
}

export function gitignoreFilter(
  root: string,
  ignoreCase: boolean,
  onUnreadable: (path: string, error: unknown) => void,
): Keep {
  const known = new Map<string, RuleFile[]>();

  function read(folder: string): RuleFile[] {
    const path = fullNameOf(root, joinName(folder, '.gitignore'));
    try {
      if (!lstatIfAny(path)?.isFile()) return [];
      const text = decodeName(readFileSync(systemPath(path))).replace(/^\ufeff/, '');
      const rules = ignore({ ignoreCase, allowRelativePaths: true }).add(text.normalize());
      return [{ prefixLength: folder ? folder.normalize().length + 1 : 0, rules }];
    } catch (error) {
      if (!isMissing(error)) onUnreadable(path, error);
      return [];
    }
  }

  /** The files that govern a folder, the nearest first. */
  function ruleFiles(folder: string): RuleFile[] {
    let files = known.get(folder);
    if (!files) {
      const above = folder ? ruleFiles(folder.slice(0, Math.max(folder.lastIndexOf('/'), 0))) : [];
      known.set(folder, (files = [...read(folder), ...above]));
    }
    return files;
  }

  return (parent, baseName, isFolder) => {
    if (baseName === '.git') return false;
    const path = joinName(parent, baseName).normalize() + (isFolder ? '/' : '');
    let broughtBack = false;
    for (const { prefixLength, rules } of ruleFiles(parent)) {
      const relative = path.slice(prefixLength);
      const { ignored, unignored } = rules.test(relative);
      if (ignored && !broughtBack) return false;
      // An outer file would go on refusing all that is in a folder which a nearer one brought back.
      if (ignored && isFolder) rules.add(`!/${relative.replace(/[\\*?[\]]/g, '\\$&')}`);
      broughtBack ||= unignored;
    }
    return true;
  };
}
