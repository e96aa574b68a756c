import { AsyncLocalStorage } from 'node:async_hooks';
import { SqlBuildError } from '../sql-build-error.js';
import { Connection } from './connection.js';
import { databaseError, Session, type Transaction } from './session.js';
import { Staging } from './staging.js';

type Work<T> = (session: Session) => Promise<T>;

/** For each connection, marks the code that a caller's open transaction is waiting for. */
const callers = new WeakMap<Connection, AsyncLocalStorage<Session>>();

/** Does all of `work` or none of it, under the write lock, as part of any open transaction. */
export async function atomically<T>(session: Session, work: Work<T>): Promise<T> {
  const { transaction, connection } = session;
  if (transaction) {
    try {
      return await work(session);
    } catch (error) {
      transaction.failure ??= { error };
      throw error;
    }
  }
  if (callers.get(connection)?.getStore()?.transaction) {
    throw new SqlBuildError(
      'invalid-transaction',
      'This write would wait for ever for the transaction around it. Use the builder that ' +
        'transaction() passes to its callback.',
    );
  }
  return connection.exclusively(async () => {
    const reserved = await connection.executor.reserve?.().catch((error: unknown) => {
      throw databaseError(error);
    });
    try {
      return await transact(session, reserved ? Connection.of(reserved) : connection, work);
    } finally {
      reserved?.release();
    }
  });
}

/** The same for a caller's own code, which might write through the wrong builder. */
export function callerTransaction<T>(session: Session, work: Work<T>): Promise<T> {
  if (session.transaction) return atomically(session, work);
  return atomically(session, async (inner) => {
    const storage = new AsyncLocalStorage<Session>();
    callers.set(session.connection, storage);
    try {
      return await storage.run(inner, work, inner);
    } finally {
      // While it is enabled, every promise of the process is slower.
      storage.disable();
    }
  });
}

async function transact<T>(outer: Session, connection: Connection, work: Work<T>): Promise<T> {
  const session = new Session(outer.settings);
  const staging = session.engine.ddlCommits ? new Staging(session) : undefined;
  const transaction: Transaction = { connection, staging };
  session.transaction = transaction;
  let begun = false;
  try {
    await staging?.open();
    for (const statement of session.engine.begin) {
      await session.runQuietly(statement);
      begun = true;
    }
    const result = await work(session);
    if (transaction.failure) throw transaction.failure.error;
    await session.runQuietly('COMMIT');
    await staging?.publish();
    return result;
  } catch (error) {
    // The engine may have rolled back already, and the first error is the one that explains.
    if (begun) await session.runQuietly('ROLLBACK').catch(() => {});
    throw error;
  } finally {
    // The outcome is settled. What this fails to drop, the next transaction drops.
    await staging?.close().catch(() => {});
    session.transaction = undefined;
  }
}
