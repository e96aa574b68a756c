import type { Batch, Row, Value } from '../column.js';

/** Given a batch, makes its rows one at a time. */
export type RowMaker = (batch: Batch) => (index: number) => Row;

/** Past this, the engine keeps a row as a dictionary whatever we do. */
const MAX_GENERATED_COLUMNS = 250;

/** Makes rows of one shape, with generated code where the engine allows it. */
export function rowMaker(names: readonly string[]): RowMaker {
  // Assigning `__proto__` would not make a key.
  const areAssignable = names.every((name) => !(name in Object.prototype));
  if (areAssignable && names.length <= MAX_GENERATED_COLUMNS) {
    try {
      return generated(names);
    } catch {
      // Code generation is off.
    }
  }
  return plain(names);
}

/** The code is made from the number of columns alone: names reach it as data. */
function generated(names: readonly string[]): RowMaker {
  const each = (code: (at: number) => string): string => names.map((_, at) => code(at)).join('\n');
  const body = `
    ${each((at) => `const name${at} = names[${at}];`)}
    function Row(values, index) { ${each((at) => `this[name${at}] = values[${at}][index];`)} }
    Row.prototype = Object.prototype;
    return ({ columns }) => {
      const values = columns.map((column) => column.values);
      return (index) => new Row(values, index);
    };`;
  // A string that has been a key is the engine's own copy, which makes each store 4 times faster.
  const keys = names.map((name) => Object.keys({ [name]: null })[0]);
  return (new Function('names', body) as (names: unknown[]) => RowMaker)(keys);
}

function plain(names: readonly string[]): RowMaker {
  const blank: Record<string, Value> = Object.fromEntries(names.map((name) => [name, null]));
  return ({ columns }) =>
    (index) => {
      const row = { ...blank };
      for (const { name, values } of columns) row[name] = values[index]!;
      return row;
    };
}
