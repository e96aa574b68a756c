import type { FileTreeNode } from '../file-tree-node.js';

export function indexNodes(
  top: FileTreeNode,
  lower: boolean | undefined,
): Map<string, FileTreeNode> {
  const nodes = [...top].filter((node) => node.name);
  const keyOf = (node: FileTreeNode): string => (lower ? node.name.toLowerCase() : node.name);
  const counts = new Map<string, number>();
  for (const key of nodes.map(keyOf)) counts.set(key, (counts.get(key) ?? 0) + 1);
  return new Map(
    nodes.map((node) => [counts.get(keyOf(node)) === 1 ? keyOf(node) : node.name, node]),
  );
}
