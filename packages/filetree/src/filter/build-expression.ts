import { invalidOption } from '../check-options.js';

export function buildExpression(extensions: readonly string[]): RegExp {
  if (!Array.isArray(extensions) || !extensions.every((one) => typeof one === 'string')) {
    throw invalidOption('extensions', "a list such as ['csv', 'tsv']", extensions);
  }
  const choices = extensions.map((one) =>
    one.replace(/^\./, '').replace(/[\\^$.*+?()[\]{}|]/g, '\\$&'),
  );
  return choices.length > 0 ? new RegExp(`\\.(?:${choices.join('|')})$`) : /(?!)/;
}
