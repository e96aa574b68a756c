import { TextFile } from '../../../packages/textfile/dist/index.js';
import { timed } from '../../harness/timed.js';
import { columns, path, summarize, tally } from './tally.js';

function sumOf(numbers) {
  let sum = 0;
  for (let index = 0; index < numbers.length; index++) sum += numbers[index] ?? 0;
  return sum;
}

function lengthOf(texts) {
  let length = 0;
  for (let index = 0; index < texts.length; index++) length += texts[index]?.length ?? 0;
  return length;
}

await timed(() => {
  for (const batch of new TextFile(path).batches()) {
    tally.rows += batch.length;
    batch.columns.forEach(({ values }, index) => {
      if (columns[index].isNumber) tally.sum += sumOf(values);
      else tally.characters += lengthOf(values);
    });
  }
}, summarize);
