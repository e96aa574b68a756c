import type { Node } from '../expression/node.js';
import { isSettled, type Plan } from './plan.js';
import { schemaOf, type Shape } from './shape.js';

/** The lines for an expression, each column in it followed back to the source. */
function tree(node: Node | undefined, name: string, indent: string): string {
  if (!node) return '';
  const { label, owner, inputs } = node;
  // A column that a verb merely kept adds nothing to the story.
  if (owner && label === name) return tree(owner.origin?.(name), name, indent);
  const children = owner ? [owner.origin?.(label)] : inputs;
  const lines = children.map((child) => tree(child, owner ? label : '', `${indent}  `));
  return `\n${indent}${label}${lines.join('')}`;
}

export const describeSchema = (shape: Shape): string =>
  schemaOf(shape)
    .map(({ name, type }) => `${name}: ${type}${tree(shape.origin?.(name), name, '  ')}`)
    .join('\n');

/** It reads nothing, so it is safe in any log message. */
export function describeTable(plan: Plan): string {
  if (!isSettled(plan)) return 'IterRow(not read yet)';
  const columns = schemaOf(plan.shape).map(({ name, type }) => `${name}: ${type}`);
  return `IterRow(${columns.join(', ')})`;
}
