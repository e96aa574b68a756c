/** One line for anything thrown. */
export function describeError(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  // A failed connection to a name with several addresses has its reasons inside.
  if (error instanceof AggregateError && !error.message) return describeError(error.errors[0]);
  const reason = systemReason(error);
  const { path } = error as NodeJS.ErrnoException;
  if (reason) return path ? `${path}: ${reason}` : reason;
  return error.message || error.name;
}

/** The plain words of a system error, such as "permission denied". */
export function systemReason(error: unknown): string | undefined {
  return error instanceof Error ? /^E[A-Z]+: ([^,]+), \w+/.exec(error.message)?.[1] : undefined;
}
