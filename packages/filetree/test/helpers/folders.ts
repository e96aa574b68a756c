import { execFileSync } from 'node:child_process';
import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { onTestFinished } from 'vitest';
import { FileTreeNode } from '../../src/index.js';

export const OLD = 1_000_000_000;
export const NEW = 1_500_000_000;

/** A file's content, or its content and date in seconds, or a link. A path ending in `/` is a folder. */
export type Layout = Record<string, string | Buffer | [string | Buffer, number] | { link: string }>;

export function write(root: string, layout: Layout) {
  fs.mkdirSync(root, { recursive: true });
  for (const [name, entry] of Object.entries(layout)) {
    const path = join(root, name);
    fs.mkdirSync(name.endsWith('/') ? path : dirname(path), { recursive: true });
    if (name.endsWith('/')) continue;
    if (typeof entry === 'object' && 'link' in entry) {
      fs.symlinkSync(entry.link, path);
      fs.lutimesSync(path, OLD, OLD);
    } else {
      const [content, date] = Array.isArray(entry) ? entry : [entry, OLD];
      fs.writeFileSync(path, content);
      fs.utimesSync(path, date, date);
    }
  }
  return root;
}

/** A fresh folder, which goes when the test ends. */
export function folder(layout: Layout = {}, under = tmpdir()) {
  const root = fs.realpathSync(fs.mkdtempSync(join(under, 'rowkit-filetree-')));
  onTestFinished(() => {
    if (process.getuid?.() !== 0) execFileSync('chmod', ['-R', 'u+rwX', root]);
    fs.rmSync(root, { recursive: true });
  });
  return write(root, layout);
}

export function sides(source: Layout, target: Layout = {}) {
  const root = folder();
  return {
    root,
    source: write(join(root, 'source'), source),
    target: write(join(root, 'target'), target),
    backup: join(root, 'backup'),
  };
}

/** What is on the disk, read without the package. */
export function contents(root: string, prefix = ''): Record<string, string> {
  const entries = fs.readdirSync(root, { withFileTypes: true }).flatMap((entry) => {
    const [path, name] = [join(root, entry.name), prefix + entry.name];
    if (entry.isDirectory())
      return [[`${name}/`, ''], ...Object.entries(contents(path, `${name}/`))];
    if (entry.isSymbolicLink()) return [[name, `-> ${fs.readlinkSync(path)}`]];
    return [[name, entry.isFile() ? fs.readFileSync(path, 'utf8') : 'special']];
  });
  return Object.fromEntries(entries);
}

export const files = (...names: string[]): Layout =>
  Object.fromEntries(names.map((name) => [name, '']));
export const namesOf = (tree) => [...tree].slice(1).map((node) => node.name);
export const scanNames = async (root, options?) => namesOf(await FileTreeNode.scan(root, options));
export const scanFiles = async (root, options?) =>
  [...(await FileTreeNode.scan(root, options))]
    .filter((node) => node.isFile())
    .map((node) => node.name);
export const codesOf = ({ warnings }) => warnings.map(({ code }) => code);
export const actionsOf = ({ actions }) => actions.map(({ kind, path }) => `${kind} ${path}`);
export const conflictsOf = ({ conflicts }) =>
  conflicts.map(({ reason, path }) => `${reason} ${path}`);
export const modeOf = (...parts: string[]) => fs.statSync(join(...parts)).mode & 0o7777;
export const makePipe = (...parts: string[]) => execFileSync('mkfifo', [join(...parts)]);
export const latin1Path = (root: string, name: string) => Buffer.from(join(root, name), 'latin1');

/** macOS refuses names that are not UTF-8, and cannot hold twins by case or normal form. */
export const namesAreBytes = process.platform === 'linux';
export const NFC = 'caf\u00e9';
export const NFD = 'cafe\u0301';
