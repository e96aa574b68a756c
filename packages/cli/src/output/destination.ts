import { fstatSync, writeFileSync } from 'node:fs';
import { CommandError, OutputClosed } from '../frame/command-error.js';
import { describeError, systemReason } from '../frame/describe-error.js';
import { clearStatusLine } from '../terminal/status-line.js';
import type { OutputFlags } from './output-flags.js';

export interface Destination {
  isTerminal: boolean;
  /** Writes the text as it is, and settles when the reader can take more. */
  write(text: string): Promise<void>;
}

/** The file that `-o` names, unless that is standard output. */
export function outputPath({ output }: OutputFlags): string | undefined {
  return output === '-' || output === '/dev/stdout' ? undefined : output;
}

/** Lends `work` standard output, or the file of `-o`, which changes only if `work` succeeds. */
export async function withDestination<T>(
  flags: OutputFlags,
  work: (destination: Destination) => Promise<T>,
): Promise<T> {
  const path = outputPath(flags);
  if (path === undefined) return work(standardOutput());
  const { writeAtomically } = await import('./write-atomically.js');
  return writeAtomically(path, (write) => work({ isTerminal: false, write }));
}

function standardOutput(): Destination {
  const { stdout } = process;
  const isFile = fstatSync(stdout.fd).isFile();
  return {
    isTerminal: stdout.isTTY === true,
    async write(text) {
      if (text === '') return;
      if (stdout.isTTY) clearStatusLine();
      try {
        // On a file, Node's stream overlooks the short write that a full disk gives.
        if (isFile) writeFileSync(stdout.fd, text);
        else await writeToStream(stdout, text);
      } catch (cause) {
        const { code } = cause as NodeJS.ErrnoException;
        if (code === 'EPIPE' || code === 'ECONNRESET') throw new OutputClosed();
        const reason = systemReason(cause) ?? describeError(cause);
        throw new CommandError(`cannot write to standard output: ${reason}`, { cause });
      }
      // Lets a signal's handler run, even when the rows come from a synchronous source.
      await new Promise(setImmediate);
    },
  };
}

function writeToStream(stream: NodeJS.WriteStream, text: string): Promise<void> {
  return new Promise((resolve, reject) => {
    stream.write(text, (error) => (error ? reject(error) : resolve()));
  });
}
