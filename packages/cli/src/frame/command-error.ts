/** An error or a refusal: the command prints the message, then the hint, and exits with 2. */
export class CommandError extends Error {
  override readonly name = 'CommandError';
  /** A second line: what to do. */
  readonly hint: string | undefined;

  constructor(message: string, options: { hint?: string; cause?: unknown } = {}) {
    super(message, options);
    this.hint = options.hint;
  }
}

/** The reader of standard output has gone, as with `| head`: the command ends quietly. */
export class OutputClosed extends Error {}
