import { createReadStream } from 'node:fs';
import { inferSchema, initParser } from 'udsv';
import { timed } from '../../harness/timed.js';
import { columns, consumeRow, path, summarize } from './tally.js';

function makeParser(firstChunk) {
  const schema = inferSchema(firstChunk);
  // Left alone, uDSV would build Date objects, which is more work than the strings we give.
  schema.cols.forEach((column, index) => (column.type = columns[index].isNumber ? 'n' : 's'));
  return initParser(schema);
}

await timed(async () => {
  let parser;
  for await (const chunk of createReadStream(path, 'utf8')) {
    parser ??= makeParser(chunk);
    parser.chunk(chunk, parser.typedObjs, consumeRow);
  }
  parser.end();
}, summarize);
