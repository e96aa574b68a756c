/** Unlike `instanceof`, this also knows a Date made in another realm. */
export const isDate = (value: unknown): value is Date =>
  typeof value === 'object' && Object.prototype.toString.call(value) === '[object Date]';
