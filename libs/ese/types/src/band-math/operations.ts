export type Unary = (x: number) => number;
export type Binary = (x: number, y: number) => number;

const whole: Unary = Math.trunc;
const unchanged: Unary = (x) => x;

export const unaryFunctions = new Map<string, Unary>(
  Object.entries({
    abs: Math.abs,
    sqrt: Math.sqrt,
    exp: Math.exp,
    log: Math.log,
    alog: Math.log,
    log10: Math.log10,
    alog10: Math.log10,
    sin: Math.sin,
    cos: Math.cos,
    tan: Math.tan,
    asin: Math.asin,
    acos: Math.acos,
    atan: Math.atan,
    sinh: Math.sinh,
    cosh: Math.cosh,
    tanh: Math.tanh,
    floor: Math.floor,
    ceil: Math.ceil,
    round: (x: number) => Math.sign(x) * Math.round(Math.abs(x)),
    finite: (x: number) => Number(Number.isFinite(x)),
    fix: whole,
    long: whole,
    float: unchanged,
    double: unchanged,
  }),
);

export const binaryFunctions = new Map<string, Binary>(
  Object.entries({ min: Math.min, max: Math.max, pow: Math.pow, atan2: Math.atan2 }),
);

const test =
  (holds: (x: number, y: number) => boolean): Binary =>
  (x, y) =>
    Number(holds(x, y));

const level = (operators: Record<string, Binary>): ReadonlyMap<string, Binary> =>
  new Map(Object.entries(operators));

/** IDL's operators, loosest first. As there, `<` is the lesser of two values and `>` the greater. */
export const operatorLevels = [
  level({ and: test((x, y) => x !== 0 && y !== 0), or: test((x, y) => x !== 0 || y !== 0) }),
  level({
    eq: test((x, y) => x === y),
    ne: test((x, y) => x !== y),
    lt: test((x, y) => x < y),
    le: test((x, y) => x <= y),
    gt: test((x, y) => x > y),
    ge: test((x, y) => x >= y),
  }),
  level({ '+': (x, y) => x + y, '-': (x, y) => x - y, '<': Math.min, '>': Math.max }),
  level({ '*': (x, y) => x * y, '/': (x, y) => x / y, mod: (x, y) => x % y }),
];
