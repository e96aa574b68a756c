/** A line that does not fit. */
export interface Finding {
  line: number;
  reason: string;
  text: string;
}

/** One way to check a file. */
export interface Check {
  name: string;
  unit: 'row' | 'line';
  /** What does not fit, a few at a time, as the file is read. */
  findings: AsyncIterable<Finding[]>;
  /** How many fitted, once `findings` has ended. */
  accepted(): number;
}
