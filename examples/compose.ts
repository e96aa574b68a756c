import { FileTreeNode } from '@rowkit/filetree';
import { IterRow } from '@rowkit/iterrow';
import { SqlBuilder, sqliteExecutor } from '@rowkit/sqlbuild';
import { TextFile } from '@rowkit/textfile';
import Database from 'better-sqlite3';

const sql = new SqlBuilder(sqliteExecutor(new Database(':memory:')));

for (const node of await FileTreeNode.scan('shop', { include: ['*.{csv,tsv}'] })) {
  if (!node.isFile()) continue;
  const file = new TextFile(node.fullName);
  const rows = IterRow.from(file.rows(), { schema: file.guessColumns().columns }).distinct();
  await sql.load(node.baseName.replace(/\.\w+$/, ''), rows.schema, rows);
}

const sales = await sql.innerJoin('orders', 'products', { on: 'sku' });
const byCategory = await sql.histogram(sales, 'category', { sums: ['quantity'] });
console.log(await byCategory.rows());
