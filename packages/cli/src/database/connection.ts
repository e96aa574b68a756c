import type { Executor } from '@rowkit/sqlbuild';

/** `create` makes a database file that is missing, and removes it if it stays empty. The others refuse it. */
export type Access = 'read' | 'write' | 'create';

/** What each engine's `open…` function gives. */
export interface Connection {
  executor: Executor;
  close(): Promise<void> | void;
}

/** How long a server has to accept a connection. */
export const CONNECT_MILLISECONDS = 15_000;
