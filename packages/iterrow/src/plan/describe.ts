import type { Node } from '../expression/node.js';
import { isSettled, type Plan } from './plan.js';
import { schemaOf, type Shape } from './shape.js';

/** One line that names the columns. It reads nothing, so it is safe in any log message. */
export function describeTable(plan: Plan): string {
  if (!isSettled(plan)) return 'IterRow(not read yet)';
  const columns = schemaOf(plan.shape).map(({ name, type }) => `${name}: ${type}`);
  return `IterRow(${columns.join(', ')})`;
}

/** Each column, and under it the expressions that it comes from, back to the source. */
export function describeSchema(shape: Shape): string {
  const lines: string[] = [];
  const addTree = (node: Node | undefined, name: string, indent: string): void => {
    if (!node) return;
    // A column that a verb merely kept adds nothing to the story.
    if (node.owner && node.label === name) return addTree(node.owner.origin?.(name), name, indent);
    lines.push(indent + node.label);
    if (node.owner) addTree(node.owner.origin?.(node.label), node.label, `${indent}  `);
    for (const input of node.inputs) addTree(input, '', `${indent}  `);
  };
  for (const { name, type } of schemaOf(shape)) {
    lines.push(`${name}: ${type}`);
    addTree(shape.origin?.(name), name, '  ');
  }
  return lines.join('\n');
}
