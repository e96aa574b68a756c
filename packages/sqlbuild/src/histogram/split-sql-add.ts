/** The parts of a trailing clause, which go to different places in the statement. */
export interface SqlAdd {
  readonly having: string;
  /** The terms after ORDER BY. */
  readonly order: string;
  readonly limit: string;
}

const TOKENS =
  /'[^']*'|"[^"]*"|`[^`]*`|--.*|\/\*[^]*?\*\/|[()]|\b(?:(order\s+by)|(limit|offset|fetch))\b/gi;

export function splitSqlAdd(sqlAdd = ''): SqlAdd {
  const text = sqlAdd.trimEnd().replace(/;$/, '');
  let [depth, orderStart, termsStart, limitStart] = [0, -1, -1, text.length];
  for (const { 0: token, 1: order, 2: limit, index } of text.matchAll(TOKENS)) {
    if (token === '(' || token === ')') depth += token === '(' ? 1 : -1;
    if (depth > 0) continue;
    if (order) [orderStart, termsStart] = [index, index + token.length];
    if (limit) {
      limitStart = index;
      break;
    }
  }
  return {
    having: text.slice(0, orderStart < 0 ? limitStart : orderStart).trim(),
    order: orderStart < 0 ? '' : text.slice(termsStart, limitStart).trim(),
    limit: text.slice(limitStart),
  };
}
