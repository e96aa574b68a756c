import { invalidOption } from '../check-options.js';
import type { FullScanOptions } from '../scan/scan.js';
import type { FilterOptions } from '../scan/types.js';
import type { Task } from '../task.js';

/** Whether to keep the entry `baseName` of the folder whose path from the root is `parent`. */
export type Keep = (parent: string, baseName: string, isFolder: boolean) => boolean;

/** Joins the filters that are set, if any. Each matcher is loaded only when it is needed. */
export async function buildFilter(
  root: string,
  options: FullScanOptions,
  task: Task,
  onUnreadable: (path: string, error: unknown) => void,
): Promise<Keep | undefined> {
  const { filter, repository, ignoreCase = false } = options;
  const include = globsOf('include', options.include);
  const exclude = globsOf('exclude', options.exclude);
  const filters: Keep[] = options.alsoKeep ? [options.alsoKeep] : [];
  if (repository) {
    const { trackedFilter } = await import('./tracked-filter.js');
    filters.push(await trackedFilter(root, repository, task));
  }
  if (include.length + exclude.length > 0) {
    const { globFilter } = await import('./glob-filter.js');
    filters.push(globFilter(include, exclude, ignoreCase));
  }
  if (options.gitignore) {
    const { gitignoreFilter } = await import('./gitignore-filter.js');
    filters.push(gitignoreFilter(options.gitignoreRoot ?? root, ignoreCase, onUnreadable));
  }
  if (filter !== undefined) filters.push(callerFilter(root, filter));
  if (filters.length === 0) return undefined;
  return (parent, baseName, isFolder) => filters.every((keep) => keep(parent, baseName, isFolder));
}

function globsOf(option: string, globs: FilterOptions['include'] = []): string[] {
  const list = [globs].flat();
  if (list.every((glob) => typeof glob === 'string' && glob !== '')) return list;
  throw invalidOption(option, "a glob such as '*.csv', or a list of them", globs);
}

function callerFilter(root: string, filter: NonNullable<FilterOptions['filter']>): Keep {
  if (typeof filter === 'function') {
    return (parent, baseName, isFolder) => {
      const verdict: unknown = filter(root, parent, baseName, isFolder);
      // A promise is truthy, and would quietly keep everything.
      if (verdict instanceof Promise) throw invalidOption('filter', 'synchronous', filter);
      return Boolean(verdict);
    };
  }
  const expression = expressionOf(filter);
  // Unlike `test`, `search` keeps no position from one call to the next.
  const matches = (name: string): boolean => name.search(expression) >= 0;
  return (_parent, baseName, isFolder) =>
    isFolder || matches(baseName) || matches(baseName.normalize());
}

function expressionOf(filter: RegExp | string): RegExp {
  if (filter instanceof RegExp) return filter;
  if (typeof filter !== 'string')
    throw invalidOption('filter', 'a function or a regular expression', filter);
  try {
    return new RegExp(filter);
  } catch {
    throw invalidOption('filter', 'a regular expression (globs go in `include`)', filter);
  }
}
