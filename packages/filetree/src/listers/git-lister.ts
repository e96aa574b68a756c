import { decodeName } from '../disk/system-path.js';
import type { RepositoryLister } from './repository-lister.js';
import { runTool } from './run-tool.js';

/** Set in a git hook, these would point git at another repository than the folder's. */
const REDIRECTIONS = /^GIT_(DIR|WORK_TREE|INDEX_FILE|COMMON_DIR|OBJECT_DIRECTORY|PREFIX)$/;

/**
 * Lists what git tracks, staged files and submodules included. It needs `git` on the path, works
 * offline, and runs no program that the repository's configuration names.
 *
 * @example
 * ```ts
 * import { execFileSync } from 'node:child_process';
 * import { FileTreeNode, gitLister } from '@rowkit/filetree';
 *
 * execFileSync('git', ['init', '--quiet', 'shop']);
 * execFileSync('git', ['-C', 'shop', 'add', 'orders.csv']);
 * const tree = await FileTreeNode.scan('shop', { repository: gitLister() });
 * console.log(tree.children.map((node) => node.name));
 * ```
 * ```text
 * [ 'orders.csv' ]
 * ```
 */
export function gitLister(): RepositoryLister {
  return {
    async list(folder, { signal } = {}) {
      const inherited = Object.entries(process.env).filter(([name]) => !REDIRECTIONS.test(name));
      const output = await runTool({
        program: 'git',
        // A repository can name a program as its file system monitor.
        args: ['-c', 'core.fsmonitor=', 'ls-files', '-z', '--recurse-submodules'],
        folder,
        // A partial clone would fetch what it lacks, through a transport that it can name too.
        env: {
          ...Object.fromEntries(inherited),
          GIT_NO_LAZY_FETCH: '1',
          GIT_ALLOW_PROTOCOL: '',
          LC_ALL: 'C',
        },
        signal,
        notARepository: /not a git repository/i,
      });
      const paths: string[] = [];
      for (let start = 0, end; (end = output.indexOf(0, start)) >= 0; start = end + 1) {
        paths.push(decodeName(output.subarray(start, end)));
      }
      return paths;
    },
  };
}
