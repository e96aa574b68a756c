import type { TextFileWarning, TextFileWarningCode } from './text-file-warning.js';

const MAX_PER_CODE = 100;
const MAX_VALUE_LENGTH = 1000;
const MAX_QUOTED_LENGTH = 60;

/** Keeps each warning once, and only so many of each code. */
export class WarningLog {
  readonly warnings: TextFileWarning[] = [];
  private readonly seen = new Map<TextFileWarningCode, Set<string>>();

  constructor(private readonly onWarning?: (warning: TextFileWarning) => void) {}

  /** Whether warnings of this code are dropped by now, and so not worth making. */
  isFull(code: TextFileWarningCode): boolean {
    return (this.seen.get(code)?.size ?? 0) > MAX_PER_CODE;
  }

  add(warning: TextFileWarning): void {
    const { code, message, value } = warning;
    const messages = this.seen.get(code) ?? new Set();
    if (this.isFull(code) || messages.has(message)) return;
    this.seen.set(code, messages.add(message));
    if (this.isFull(code)) {
      const message = `There are more than ${MAX_PER_CODE} ${code} warnings; the rest are left out.`;
      return this.add({ code: 'too-many-warnings', message });
    }
    if (value && value.length > MAX_VALUE_LENGTH) {
      // A slice would keep the whole value in memory.
      warning = { ...warning, value: Buffer.from(value.slice(0, MAX_VALUE_LENGTH)).toString() };
    }
    this.warnings.push(warning);
    this.onWarning?.(warning);
  }
}

/** A file's text as a message shows it: short, in quotes, with control characters escaped. */
export function quoted(text: string): string {
  const short = text.length > MAX_QUOTED_LENGTH ? `${text.slice(0, MAX_QUOTED_LENGTH)}…` : text;
  return JSON.stringify(short).replace(
    /[\x7f-\x9f\u2028\u2029]/g,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}
