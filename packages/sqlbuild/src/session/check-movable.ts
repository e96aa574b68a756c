import { show, SqlBuildError } from '../sql-build-error.js';
import type { Session } from './session.js';

const HERE = 'TABLE_SCHEMA = DATABASE() AND TABLE_NAME = ?';

/** Each reason, with the part of MySQL's catalogue that shows it. */
const CANNOT_DROP = {
  'it is a view': `VIEWS WHERE ${HERE}`,
  'a foreign key refers to it': `REFERENTIAL_CONSTRAINTS WHERE UNIQUE_CONSTRAINT_SCHEMA = DATABASE()
    AND BINARY REFERENCED_TABLE_NAME = ?`,
};
const CANNOT_COPY = {
  ...CANNOT_DROP,
  'it has a foreign key': `TABLE_CONSTRAINTS WHERE ${HERE} AND CONSTRAINT_TYPE = 'FOREIGN KEY'`,
  'it has a trigger': 'TRIGGERS WHERE EVENT_OBJECT_SCHEMA = DATABASE() AND EVENT_OBJECT_TABLE = ?',
  'its rows are on other servers': `TABLES WHERE ${HERE}
    AND ENGINE IN ('SPIDER', 'FEDERATED', 'CONNECT')`,
};

/** Refuses a table for which a stand-in and a RENAME would lose or repeat something. */
export async function checkMovable(
  session: Session,
  table: string,
  action: 'drop' | 'copy',
): Promise<void> {
  for (const [reason, where] of Object.entries(action === 'drop' ? CANNOT_DROP : CANNOT_COPY)) {
    const { rows } = await session.runQuietly(`SELECT 1 FROM information_schema.${where}`, [table]);
    if (rows.length === 0) continue;
    throw new SqlBuildError(
      'invalid-transaction',
      action === 'drop'
        ? `Cannot drop or replace ${show(table)}: ${reason}.`
        : `Cannot change ${show(table)} in a transaction that creates or alters a table: ` +
            `${reason}. Change its rows in a transaction of their own.`,
    );
  }
}
