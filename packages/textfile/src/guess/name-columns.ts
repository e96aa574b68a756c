import { TextFileError } from '../text-file-error.js';
import type { TextFileWarning } from '../text-file-warning.js';

/** Gives each of `width` columns a distinct name, from `given` where that has one, then renames. */
export function nameColumns(
  given: readonly string[],
  width: number,
  changes: Readonly<Record<string, string>> = {},
): { names: string[]; warnings: TextFileWarning[] } {
  const written = Array.from({ length: width }, (_, column) => given[column]?.trim() ?? '');
  const reserved = new Set(written);
  const nextSuffix = new Map<string, number>();
  const warnings: TextFileWarning[] = [];

  const names = written.map((name, column) => {
    const base = name || `c${String(column).padStart(3, '0')}`;
    const isFree = name ? !nextSuffix.has(name) : !reserved.has(base);
    let suffix = nextSuffix.get(base) ?? 2;
    if (isFree) {
      nextSuffix.set(base, suffix);
      return base;
    }
    while (reserved.has(`${base}_${suffix}`)) suffix++;
    const renamed = `${base}_${suffix}`;
    reserved.add(renamed);
    nextSuffix.set(base, suffix + 1);
    if (name && !Object.hasOwn(changes, renamed)) {
      warnings.push({
        code: 'renamed-column',
        message: `The name ${JSON.stringify(name)} is repeated, so column ${column + 1} is called ${JSON.stringify(renamed)}.`,
        column: renamed,
      });
    }
    return renamed;
  });
  return { names: applyChanges(names, changes), warnings };
}

function applyChanges(names: string[], changes: Readonly<Record<string, string>>): string[] {
  for (const name of Object.keys(changes)) findColumn(names, name, '`changes`');
  const changed = names.map((name) => (Object.hasOwn(changes, name) ? changes[name]! : name));
  const clash = Object.values(changes).find(
    (name) => changed.indexOf(name) !== changed.lastIndexOf(name),
  );
  if (clash === undefined) return changed;
  throw new TextFileError(
    'invalid-option',
    `\`changes\` would give two columns the name ${JSON.stringify(clash)}; choose another.`,
  );
}

/** The position of the column that `asker` names. */
export function findColumn(names: readonly string[], name: string, asker: string): number {
  const index = names.indexOf(name);
  if (index >= 0) return index;
  const known = names.slice(0, 20).map((other) => JSON.stringify(other));
  throw new TextFileError(
    'unknown-column',
    `There is no column ${JSON.stringify(name)} for ${asker}; the columns are ${known.join(', ') || 'none'}${names.length > 20 ? ', …' : ''}.`,
  );
}
