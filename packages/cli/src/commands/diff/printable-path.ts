/** filetree holds a byte that is not UTF-8 as a lone surrogate. All would print alike, as U+FFFD. */
export function printablePath(path: string): string {
  return path.replace(
    /[\udc80-\udcff]/gu,
    (stray) => `\\x${(stray.charCodeAt(0) & 0xff).toString(16)}`,
  );
}
