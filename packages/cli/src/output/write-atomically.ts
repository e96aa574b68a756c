import { constants, rmSync, type Stats } from 'node:fs';
import { access, type FileHandle, open, readlink, realpath, rename, stat } from 'node:fs/promises';
import { dirname, join, resolve } from 'node:path';
import { CommandError, OutputClosed } from '../frame/command-error.js';
import { describeError, systemReason } from '../frame/describe-error.js';
import { onExit } from '../frame/interrupt.js';
import { refuseIfProtected } from './protected-files.js';

type Write = (text: string) => Promise<void>;

/**
 * Gives `work` a function that writes to a temporary file, which takes the place of `path` once
 * `work` has succeeded. A name that ends in `.gz` is compressed.
 */
export async function writeAtomically<T>(
  path: string,
  work: (write: Write) => Promise<T>,
): Promise<T> {
  const fail = (cause: unknown): never => {
    if ((cause as NodeJS.ErrnoException).code === 'EPIPE') throw new OutputClosed();
    const reason = systemReason(cause) ?? describeError(cause);
    throw new CommandError(`cannot write ${path}: ${reason}`, { cause });
  };
  const encode = await encoderFor(path);
  const fill = (file: FileHandle): Promise<T> =>
    work((text) => file.writeFile(encode(text)).catch(fail));

  const old = await stat(path).catch(() => undefined);
  if (old && !old.isFile()) {
    // A device or a pipe cannot be replaced, and a folder fails here.
    const device = await open(path, 'w').catch(fail);
    return fill(device).finally(() => device.close());
  }
  if (old) await access(path, constants.W_OK).catch(fail);

  const target = await followLinks(path).catch(fail);
  const temporary = join(dirname(target), `.rowkit-${Math.random().toString(36).slice(2)}.tmp`);
  const discard = (): void => rmSync(temporary, { force: true });
  const forget = onExit(discard);
  let file: FileHandle | undefined;
  try {
    file = await open(temporary, 'wx', old ? 0o600 : 0o666).catch(fail);
    const result = await fill(file);
    if (old) refuseIfProtected(path, old);
    // Even an empty result must be a valid gzip file.
    await file.writeFile(encode('')).catch(fail);
    await settle(file, old).catch(fail);
    await rename(temporary, target).catch(fail);
    return result;
  } catch (error) {
    await file?.close();
    if (file) discard();
    throw error;
  } finally {
    forget();
  }
}

async function encoderFor(path: string): Promise<(text: string) => string | Buffer> {
  // Each piece becomes a gzip member, and readers join the members.
  return /\.gz$/i.test(path) ? (await import('node:zlib')).gzipSync : (text) => text;
}

/** Where a write to `path` would land, so that a link stays a link, even a dangling one. */
async function followLinks(path: string): Promise<string> {
  try {
    return await realpath(path);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'ENOENT') throw error;
    const next = await readlink(path).catch(() => undefined);
    return next === undefined ? path : followLinks(resolve(await realpath(dirname(path)), next));
  }
}

async function settle(file: FileHandle, old: Stats | undefined): Promise<void> {
  if (old) {
    // Only root may give a file away, and some file systems keep no modes.
    await file.chown(old.uid, old.gid).catch(() => {});
    await file.chmod(old.mode & 0o777).catch(() => {});
  }
  await file.sync();
  await file.close();
}
