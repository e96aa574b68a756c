import { FileTreeError, FileTreeNode, type ScanOptions } from '@rowkit/filetree';
import { CommandError } from '../../frame/command-error.js';

/** Scans two folders, or two files. */
export async function scanPair(
  leftPath: string,
  rightPath: string,
  options: ScanOptions,
): Promise<[FileTreeNode, FileTreeNode]> {
  const [left, right] = options.repository
    ? await scanTracked(leftPath, rightPath, options)
    : [await FileTreeNode.scan(leftPath, options), await FileTreeNode.scan(rightPath, options)];
  if (left.isFolder() !== right.isFolder()) {
    const [folder, other] = left.isFolder() ? [leftPath, rightPath] : [rightPath, leftPath];
    throw new CommandError(`${folder} is a folder and ${other} is not`, {
      hint: 'Give two folders, or two files.',
    });
  }
  return [left, right];
}

/** One side may be a plain folder, such as a deployed copy, and is then taken whole. */
async function scanTracked(
  leftPath: string,
  rightPath: string,
  options: ScanOptions,
): Promise<[FileTreeNode, FileTreeNode]> {
  const ifTracked = (path: string): Promise<FileTreeNode | undefined> =>
    FileTreeNode.scan(path, options).catch((error: unknown) => {
      if (error instanceof FileTreeError && error.code === 'not-a-repository') return undefined;
      throw error;
    });
  const whole = (path: string): Promise<FileTreeNode> =>
    FileTreeNode.scan(path, { ...options, repository: false });
  const [left, right] = [await ifTracked(leftPath), await ifTracked(rightPath)];
  if (!left && !right) {
    throw new CommandError(`neither ${leftPath} nor ${rightPath} is in a git or svn working copy`, {
      hint: 'Leave out --tracked.',
    });
  }
  return [left ?? (await whole(leftPath)), right ?? (await whole(rightPath))];
}
