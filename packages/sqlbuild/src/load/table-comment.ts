import type { Session } from '../session/session.js';
import { invalidOption, show } from '../sql-build-error.js';

/** A comment cannot be bound, so it holds nothing that could end a string or a comment. */
const PLAIN = /^[\w .,:=()+-]{1,200}$/;
const IN_DEFINITION = /^CREATE TABLE "(?:[^"]|"")*" \(\/\* (.*?) \*\//;

export function checkComment(comment: unknown): void {
  if (comment === undefined || (typeof comment === 'string' && PLAIN.test(comment))) return;
  throw invalidOption(
    `\`comment\` takes 1 to 200 ASCII letters, digits, spaces and _.,:=()+-, not ${show(comment)}.`,
  );
}

export async function tableComment(session: Session, table: string): Promise<string | undefined> {
  const { engine } = session;
  const { rows } = await session.runQuietly(engine.tableComment, [session.locate(table)]);
  const text = String(rows[0]?.[0] ?? '');
  return (engine.comments === 'none' ? IN_DEFINITION.exec(text)?.[1] : text) || undefined;
}
