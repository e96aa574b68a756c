const flagOfOption = new Map<string, string>();

/** Records that the running command sets the library option `option` with `flag`. */
export function registerFlagName(option: string, flag: string): void {
  if (!flagOfOption.has(option)) flagOfOption.set(option, flag);
}

/** Rewrites a library's `` `dateOrder: 'dmy'` `` as `--date-order dmy`. */
export function nameFlags(message: string): string {
  return message.replace(
    /(?:\b(the )(?:option )?)?`(\w+)(?:: ([^`]+))?`( option\b)?/g,
    (whole, article: string | undefined, option: string, value?: string, noun?: string) => {
      const flag = flagOfOption.get(option);
      if (flag === undefined) return whole;
      const keepsArticle = article && !noun && !whole.startsWith('the option');
      return (keepsArticle ? article : '') + withValue(flag, value);
    },
  );
}

function withValue(flag: string, value: string | undefined): string {
  if (value === undefined) return flag;
  const positive = flag.replace(/^--no-/, '--');
  if (value === 'true') return positive;
  if (value === 'false') return positive.replace('--', '--no-');
  return `${flag} ${value.replace(/^'([\w.,-]+)'$/, '$1')}`;
}
