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
  /** False lets an integer that is out of range wrap around. Default: true. */
  testOverflow?: boolean;
  /** A string matches its choices in any letter case. */
  foldCase?: boolean;
  /** For an object type, `null` is a value. For a numeric output, NaN is `null` in JSON. */
  allowNull?: boolean;
  /** What the routine gets for each entry of `choiceList`, where those are labels. */
  choiceValues?: readonly unknown[];
  /** The name under which the routine sees it. Default: `name`. */
  keyword?: string;
  /** Not listed, and not the caller's to set. */
  hidden?: boolean;
  /** For an input URI: the extension of the name that is generated when it is not set. */
  autoExtension?: string;
  /** For an input URI: what is generated for it is deleted when the process ends. */
  isTemporary?: boolean;
  /** For an input URI: a new folder is generated when it is not set. */
  isDirectory?: boolean;
  /** For an output: the input URI that says where it is written. */
  uriParam?: string;
  /** A slider's increment. */
  step?: number;
  /** The default, choices and range only drive forms, as in ESE task files. */
  advisory?: boolean;
  /** The type as a task file spelled it, such as `GPLong` or `float[*]`. */
  declaredType?: string;
  /** A task file's keys that mean nothing here. */
  extra?: Readonly<Record<string, unknown>>;
}
