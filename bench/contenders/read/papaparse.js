import { createReadStream } from 'node:fs';
import Papa from 'papaparse';
import { timed } from '../../harness/timed.js';
import { columns, consumeRow, path, summarize } from './tally.js';

// Typing every column would turn the airport code 0E8 into a number.
const dynamicTyping = Object.fromEntries(columns.map(({ name, isNumber }) => [name, isNumber]));

await timed(
  () =>
    new Promise((complete, error) => {
      const chunk = ({ data }) => data.forEach((row) => consumeRow(row));
      const options = { header: true, skipEmptyLines: true, dynamicTyping, chunk, complete, error };
      Papa.parse(createReadStream(path, 'utf8'), options);
    }),
  summarize,
);
