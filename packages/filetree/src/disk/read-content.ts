import { constants } from 'node:buffer';
import type { Hash } from 'node:crypto';
import { invalidOption } from '../check-options.js';
import { FileTreeError, quote } from '../file-tree-error.js';
import type { FileTreeNode } from '../file-tree-node.js';
import { Task, type TaskOptions } from '../task.js';
import { notAFile, OpenFile } from './open-file.js';

async function readChunks(
  node: FileTreeNode,
  options: TaskOptions,
  use: (chunk: Buffer) => void,
): Promise<void> {
  if (!node.isFile()) throw notAFile(node.fullName);
  const task = new Task('compare', options);
  await OpenFile.with(node.fullName, (file) =>
    file.forEachChunk((chunk) => {
      use(chunk);
      return task.step();
    }),
  );
}

export async function hashContent(
  node: FileTreeNode,
  algorithm: string,
  signal?: AbortSignal,
): Promise<string> {
  const { createHash } = await import('node:crypto');
  let hash: Hash;
  try {
    hash = createHash(algorithm);
  } catch {
    throw invalidOption('algorithm', "a hash that Node knows, such as 'sha256'", algorithm);
  }
  await readChunks(node, { signal }, (chunk) => hash.update(chunk));
  return hash.digest('hex');
}

export async function readText(node: FileTreeNode, encoding: string): Promise<string> {
  let decoder: InstanceType<typeof TextDecoder>;
  try {
    decoder = new TextDecoder(encoding, { fatal: true });
  } catch {
    throw invalidOption('encoding', "a label that TextDecoder knows, such as 'latin1'", encoding);
  }
  const refuse = (reason: string): never => {
    throw new FileTreeError(
      'unreadable',
      `Cannot read ${quote(node.fullName)} as text: ${reason}.`,
    );
  };
  const decode = (chunk?: Buffer): string => {
    try {
      return decoder.decode(chunk, { stream: chunk !== undefined });
    } catch {
      return refuse(`it is not valid ${decoder.encoding}; name its encoding`);
    }
  };
  if (node.size > constants.MAX_STRING_LENGTH) refuse('it is too large for one string; stream it');
  let text = '';
  await readChunks(node, {}, (chunk) => (text += decode(chunk)));
  return text + decode();
}
