import type * as filetree from '@rowkit/filetree';
import type * as iterrow from '@rowkit/iterrow';
import { IterRow } from '@rowkit/iterrow';
import type * as sqlbuild from '@rowkit/sqlbuild';
import type * as textfile from '@rowkit/textfile';
import { TextFile, TextWriter } from '@rowkit/textfile';
import { expectTypeOf, it } from 'vitest';

declare const node: filetree.FileTreeNode;
declare const sql: sqlbuild.SqlBuilder;
declare const query: sqlbuild.Query;

it('has one set of column types, with the same values', () => {
  expectTypeOf<textfile.ColumnType>().toEqualTypeOf<iterrow.ColumnType>();
  expectTypeOf<textfile.ColumnType>().toEqualTypeOf<sqlbuild.ColumnType>();
  expectTypeOf<textfile.Value>().toExtend<iterrow.Value>();
  expectTypeOf<textfile.Value>().toExtend<sqlbuild.Value>();
});

it('passes columns in every direction', () => {
  expectTypeOf<textfile.Column>().toExtend<iterrow.Column>();
  expectTypeOf<iterrow.Column>().toExtend<sqlbuild.Column>();
  expectTypeOf<sqlbuild.Column>().toExtend<textfile.Column>();
  expectTypeOf<{ name: string; type: 'money' }>().not.toExtend<sqlbuild.Column>();
});

it('passes rows and batches down the line', () => {
  expectTypeOf<textfile.Row>().toExtend<sqlbuild.Row>();
  expectTypeOf<textfile.Batch>().toExtend<iterrow.Batch>();
  expectTypeOf<textfile.Batch>().toExtend<sqlbuild.Batch>();
  expectTypeOf<iterrow.Batch>().toExtend<sqlbuild.Batch>();
});

it('composes the four libraries with no cast', async () => {
  const file = new TextFile(node.fullName);
  const { columns } = file.guessColumns();
  const table = IterRow.fromBatches(file.batches(), { schema: columns });
  expectTypeOf(await sql.load('rows', columns, file.rows())).toBeNumber();
  await sql.load('batches', table.schema, table.limit(5).batches());
  await new TextWriter(table.schema).writeFile('out.csv', IterRow.from(query.stream()));
  // @ts-expect-error Lines are not rows.
  await sql.load('lines', columns, file.lines());
});

it('carries declared columns from a file through a pipeline', () => {
  const file = new TextFile('a.csv', {
    columns: [
      { name: 'item', type: 'text' },
      { name: 'price', type: 'float' },
    ],
  });
  const table = IterRow.from(file.rows());
  const [row] = table.groupBy('item', (c) => ({ mean: c.price.avg() })).toArray();
  expectTypeOf(row!.mean).toEqualTypeOf<number | null>();
  // @ts-expect-error The file has no such column.
  table.select('prise');
});

it('takes the same logger, progress callback and signal everywhere', () => {
  interface Shared {
    logger: (message: string) => void;
    onProgress: (progress: { done: number; total: number | undefined }) => void;
    signal: AbortSignal;
  }
  type Taken<Options, Key extends keyof Options> = Required<Pick<Options, Key>>;
  expectTypeOf<Shared>().toExtend<Taken<textfile.TextFileOptions, keyof Shared>>();
  expectTypeOf<Shared>().toExtend<Taken<filetree.TaskOptions, keyof Shared>>();
  expectTypeOf<Shared>().toExtend<Taken<sqlbuild.LoadOptions, 'onProgress' | 'signal'>>();
  expectTypeOf<Shared>().toExtend<Taken<sqlbuild.SqlBuilderOptions, 'logger'>>();
});
