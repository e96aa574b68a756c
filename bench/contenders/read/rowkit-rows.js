import { TextFile } from '../../../packages/textfile/dist/index.js';
import { timed } from '../../harness/timed.js';
import { consumeRow, path, summarize } from './tally.js';

await timed(() => {
  for (const row of new TextFile(path).rows()) consumeRow(row);
}, summarize);
