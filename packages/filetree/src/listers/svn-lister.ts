import { sep } from 'node:path';
import { FileTreeError } from '../file-tree-error.js';
import type { RepositoryLister } from './repository-lister.js';
import { runTool } from './run-tool.js';

const ENTRY = /<entry\b[^>]*?\spath="([^"]*)"[^>]*>(.*?)<\/entry>/gs;
const NOT_TRACKED = /<schedule>delete<|<depth>exclude</;
const UNVERSIONED_FOLDER = /\bW155010\b/;
const ENTITIES: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" };

/**
 * Lists what Subversion tracks, empty folders, added files and externals included. It needs `svn`
 * 1.9 or later on the path, and works offline. Pass it as `{ repository: svnLister() }`.
 */
export function svnLister(): RepositoryLister {
  return {
    async list(folder, { signal } = {}) {
      try {
        const output = await runTool({
          program: 'svn',
          // `svn ls` would ask the server. The folder is not an argument, where `@` is special.
          args: ['info', '--recursive', '--include-externals', '--xml', '--non-interactive', '.'],
          folder,
          env: {
            ...process.env,
            LC_ALL: process.platform === 'darwin' ? 'en_US.UTF-8' : 'C.UTF-8',
          },
          signal,
          notARepository: /\bE155007\b/,
        });
        return trackedPaths(output.toString());
      } catch (error) {
        if (error instanceof FileTreeError && UNVERSIONED_FOLDER.test(error.message)) return [];
        throw error;
      }
    },
  };
}

function trackedPaths(xml: string): string[] {
  return [...xml.matchAll(ENTRY)]
    .filter(([, , details]) => !NOT_TRACKED.test(details!))
    .map(([, path]) =>
      path!
        .replace(/&(\w+);/g, (whole, name: string) => ENTITIES[name] ?? whole)
        .replaceAll(sep, '/'),
    );
}
