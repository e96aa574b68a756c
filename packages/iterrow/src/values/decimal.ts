// Three digits of exponent hold any float, and keep the powers of ten small.
const DECIMAL = /^([+-]?)(?=\.?\d)(\d*)(?:\.(\d*))?(?:e([+-]?\d{1,3}))?$/i;

/** An exact number: `digits / 10 ** scale`. Rows hold its text; only operations see this form. */
export class Decimal {
  constructor(
    readonly digits: bigint,
    readonly scale: number,
  ) {}

  /** Gives `undefined` for anything but a finite number or the text of one. */
  static from(value: unknown): Decimal | undefined {
    if (value instanceof Decimal) return value;
    if (typeof value === 'bigint' || Number.isInteger(value)) {
      return new Decimal(BigInt(value as number), 0);
    }
    if (typeof value !== 'string' && typeof value !== 'number') return undefined;
    const match = DECIMAL.exec(String(value));
    if (!match) return undefined;
    const [, sign, whole, fraction = '', exponent = 0] = match;
    const digits = BigInt(`${sign}${whole}${fraction}`);
    const scale = fraction.length - Number(exponent);
    return scale < 0 ? new Decimal(digits * 10n ** BigInt(-scale), 0) : new Decimal(digits, scale);
  }

  /** The digits of both numbers at one scale, and that scale. */
  align(other: Decimal): [bigint, bigint, number] {
    const shift = this.scale - other.scale;
    if (shift === 0) return [this.digits, other.digits, this.scale];
    return shift > 0
      ? [this.digits, other.digits * 10n ** BigInt(shift), this.scale]
      : [this.digits * 10n ** BigInt(-shift), other.digits, other.scale];
  }

  /** The same number with no zeros at the end of its fraction. */
  reduce(): Decimal {
    if (this.digits === 0n) return new Decimal(0n, 0);
    const text = String(this.digits);
    let zeros = 0;
    while (zeros < this.scale && text[text.length - 1 - zeros] === '0') zeros++;
    return zeros ? new Decimal(BigInt(text.slice(0, -zeros)), this.scale - zeros) : this;
  }

  toString(): string {
    const { digits, scale } = this;
    if (scale === 0) return String(digits);
    const text = String(digits < 0n ? -digits : digits).padStart(scale + 1, '0');
    return `${digits < 0n ? '-' : ''}${text.slice(0, -scale)}.${text.slice(-scale)}`;
  }
}
