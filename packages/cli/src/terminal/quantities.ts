const BYTE_UNITS = ['kB', 'MB', 'GB', 'TB'];

/** `1,234`, whatever the machine's locale. */
export function formatCount(count: number): string {
  return String(count).replace(/\B(?=(\d{3})+$)/g, ',');
}

/** `1 row`, `1,234 rows`. */
export function plural(count: number, noun: string, nouns = `${noun}s`): string {
  return `${formatCount(count)} ${count === 1 ? noun : nouns}`;
}

/** `512 B`, `1.2 MB`. */
export function formatBytes(bytes: number): string {
  if (bytes < 1000) return `${bytes} B`;
  let size = bytes / 1000;
  let unit = 0;
  for (; size >= 999.95 && unit < BYTE_UNITS.length - 1; unit++) size /= 1000;
  return `${size.toFixed(1)} ${BYTE_UNITS[unit]}`;
}
