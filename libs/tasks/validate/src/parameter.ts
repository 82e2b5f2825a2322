/** One input or output of an operation, in the model that every task file form is read into. */
export interface Parameter {
  /** In snake case. Look-up ignores letter case. */
  name: string;
  /** An IDL or ENVI type name in upper case: `DOUBLE`, `LONG`, `STRINGARRAY`, `ENVIRASTER`… */
  type: string;
  direction: 'input' | 'output';
  required: boolean;
  displayName?: string;
  description?: string;
  /** Such as `ns` or `m/ns`. */
  unit?: string;
  default?: unknown;
  /** Columns first; `'*'` is any length. */
  dimensions?: readonly (number | '*')[];
  choiceList?: readonly unknown[];
  min?: number | bigint;
  max?: number | bigint;
  /** Both default to true. */
  inclusiveMin?: boolean;
  inclusiveMax?: boolean;
  /** An integer type refuses a fraction, where it would otherwise drop it. */
  testExact?: boolean;
  /** A number may also be given as text from `'0%'` to `'100%'`, which passes through as such. */
  allowPercent?: boolean;
}
