import { extraNamer, type Format, type OutputColumn, type Values } from './format.js';
import { valueJson } from './value-text.js';

/** One object a line. */
export function ndjsonFormat(columns: readonly OutputColumn[]): Format {
  const objectOf = objectWriter(columns);
  return {
    add(rows) {
      let text = '';
      for (const values of rows) text += `${objectOf(values)}\n`;
      return text;
    },
    end: () => '',
  };
}

/** One array, with an object on each line. */
export function jsonFormat(columns: readonly OutputColumn[]): Format {
  const objectOf = objectWriter(columns);
  // The latest object waits for its comma, so that messages never land in the middle of a line.
  let latest: string | undefined;
  return {
    add(rows) {
      let text = '';
      for (const values of rows) {
        text += latest === undefined ? '[\n' : `  ${latest},\n`;
        latest = objectOf(values);
      }
      return text;
    },
    end: () => (latest === undefined ? '[]\n' : `  ${latest}\n]\n`),
  };
}

// Written as text, because an object would move a column named "2024" to the front.
function objectWriter(columns: readonly OutputColumn[]): (values: Values) => string {
  const keyOf = (name: string, i: number): string => `${i ? ',' : ''}${JSON.stringify(name)}:`;
  const extraName = extraNamer(columns);
  const keys = columns.map(({ name }, i) => keyOf(name, i));
  return (values) => {
    const count = Math.max(columns.length, values.length);
    let text = '{';
    for (let i = 0; i < count; i++) {
      text += (keys[i] ??= keyOf(extraName(i), i)) + valueJson(values[i]);
    }
    return `${text}}`;
  };
}
