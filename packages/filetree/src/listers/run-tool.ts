import { asClause, FileTreeError, quote, reasonOf, systemCode } from '../file-tree-error.js';

export interface ToolRun {
  program: string;
  args: string[];
  folder: string;
  env: NodeJS.ProcessEnv;
  signal: AbortSignal | undefined;
  /** Matches the tool's complaint about a folder outside any working copy. */
  notARepository: RegExp;
}

/** Runs a version control tool in a folder, with no shell, and gives its output. */
export async function runTool({
  program,
  args,
  folder,
  env,
  signal,
  notARepository,
}: ToolRun): Promise<Buffer> {
  const { execFile } = await import('node:child_process');
  const options = { cwd: folder, env, signal, encoding: 'buffer', maxBuffer: Infinity } as const;
  return new Promise((resolve, reject) => {
    execFile(program, args, options, (cause, stdout, stderr) => {
      if (!cause) return resolve(stdout);
      if (signal?.aborted) return reject(signal.reason);
      const complaint = asClause(stderr.toString());
      if (notARepository.test(complaint)) {
        const message = `${quote(folder)} is not in a ${program} working copy.`;
        return reject(new FileTreeError('not-a-repository', message, { cause }));
      }
      const reason =
        systemCode(cause) === 'ENOENT'
          ? 'it is not installed, or not on the PATH'
          : complaint || reasonOf(cause);
      reject(
        new FileTreeError(
          'lister-failed',
          `Cannot run ${program} in ${quote(folder)}: ${reason}.`,
          {
            cause,
          },
        ),
      );
    });
  });
}
