import {
  caselessRecord,
  checkValue,
  checkValues,
  dehydrate,
  dehydrateObjects,
  hydrate,
  hydrateObjects,
  IDL_Primitive,
  inferType,
  nearestNames,
  parseJson,
  parseValue,
  shapeOf,
  showValue,
  stringifyJson,
  typeInfo,
  type ClassContext,
  type Parameter,
  type ValueClass,
} from '@tasks/validate';

/** A parameter, which unless it says otherwise is an optional input named `p`. */
export type Declared = Partial<Parameter> & { type: string };

function declare(keys: Declared): Parameter {
  return { name: 'p', direction: 'input', required: false, ...keys };
}

class Point {
  constructor(readonly x: number) {}
  dehydrate(): object {
    return { x: this.x };
  }
}

/** Values that a table of cases cannot hold. */
const samples = {
  point: () => new Point(1),
  points: () => [new Point(1), new Point(2)],
  pointInHash: () => ({ at: new Point(1) }),
  namedType: () => ({ typeName: 'ENVITime', Dehydrate: () => ({ year: 2005 }) }),
  dryable: () => ({ x: 'kept', Dehydrate: () => ({ x: 1 }) }),
  primitive: () => [new IDL_Primitive({ one: 1 }), 'two'],
  structure: () => new Error('no dehydrate method'),
  function: () => Math.sin,
  withFunction: () => ({ kept: 1, dropped: Math.sin }),
  bare: () => Object.assign(Object.create(null) as object, { a: 1 }),
  view: () => new DataView(new ArrayBuffer(2)),
};

function pointOf(form: unknown): Point {
  if (form instanceof Point) throw new Error('This point is live already.');
  return new Point(Number((form as { x?: number }).x ?? form));
}

const context: ClassContext = {
  classes: new Map<string, ValueClass>([
    ['POINT', { hydrate: pointOf }],
    [
      'TAG',
      {
        hydrate: (form) => `live ${String(form)}`,
        is: (value) => String(value).startsWith('live '),
        dehydrate: (value) => `dry ${String(value).slice(5)}`,
      },
    ],
  ]),
  resolveUri: (uri) => Promise.resolve(uri),
  generatePath: (stem) => stem,
  signal: new AbortController().signal,
};

/** Shows which objects are live, which a spec's literals cannot. */
function marked(value: unknown): unknown {
  if (value instanceof Point) return `Point ${value.x}`;
  if (typeof value === 'function') return 'a function';
  if (Array.isArray(value)) return value.map(marked);
  if (typeof value !== 'object' || value === null) return value;
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, marked(item)]));
}

export interface Input {
  call: keyof typeof calls;
  value?: unknown;
  /** In place of `value`. */
  sample?: keyof typeof samples;
  parameter?: Declared;
  parameters?: Declared[];
  type?: string;
  /** The call's one further argument. */
  also?: unknown;
}

const calls = {
  checkValue: ({ parameter, value }: Input): unknown => checkValue(declare(parameter!), value),
  checkValues: ({ parameters, value, also }: Input): unknown =>
    Object.entries(checkValues('task', parameters!.map(declare), value as never, also as never)),
  parseValue: ({ type, value }: Input): unknown =>
    parseValue(declare({ type: type! }), value as string),
  parseJson: ({ value, also }: Input): unknown => parseJson(value as string, also as never),
  parsePadded: ({ value }: Input): unknown => parseJson('1'.padEnd(value as number), 'big.json'),
  stringifyJson: ({ value, also }: Input): unknown => stringifyJson(value, also as never),
  hydrate: ({ value, type }: Input): unknown => hydrate(value, type!),
  dehydrate: ({ value, type }: Input): unknown => dehydrate(value, type),
  /** Hydrates, checks again as a second task would, assigns the members in `also`, and dehydrates. */
  roundTrip: ({ value, type, also }: Input): unknown =>
    dehydrate(Object.assign(hydrate(hydrate(value, type!), type!) as object, also), type),
  hydrateObjects: async ({ value, type }: Input): Promise<unknown> => {
    const live = await hydrateObjects(hydrate(value, type!), type!, context);
    const form = dehydrate(await dehydrateObjects(live, type!, context), type);
    return { live: marked(live), form };
  },
  dehydrateObjects: ({ value, type }: Input): unknown => dehydrateObjects(value, type!, context),
  /** From text to text, with the keys that a routine sees after it has deleted and added one. */
  keyOrder: ({ value, type, also }: Input): unknown => {
    const hash = hydrate(typeof value === 'string' ? parseJson(value) : value, type!) as object;
    const { deleted = '', added = {} } = (also ?? {}) as { deleted?: string; added?: object };
    Reflect.deleteProperty(Object.assign(hash, added), deleted);
    const again = hydrate(parseJson(stringifyJson(dehydrate(hash, type))), type!) as object;
    return { seen: Object.keys(hash), again: Object.keys(again) };
  },
  readHash: ({ value, type, also }: Input): unknown =>
    Reflect.get(hydrate(value, type!) as object, also as string),
  caseless: ({ value, also }: Input): unknown => {
    const key = also as string;
    const record = caselessRecord(Object.entries(value as object));
    const before = {
      has: key in record,
      value: record[key],
      text: Object.prototype.toString.call(record),
    };
    record[key] = 'set';
    const set = Object.entries(record);
    Reflect.deleteProperty(record, key);
    return { ...before, set, deleted: Object.keys(record) };
  },
  primitive: ({ value }: Input): unknown => IDL_Primitive.Hydrate(value).Dehydrate(),
  isPrimitive: ({ value }: Input): unknown => IDL_Primitive.IsPrimitive(value),
  inferType: ({ value }: Input): unknown => inferType(value),
  nearestNames: ({ value, also }: Input): unknown =>
    nearestNames(value as string, also as string[]),
  shapeOf: ({ value }: Input): unknown => shapeOf(value),
  showValue: ({ value }: Input): unknown => showValue(value),
  typeInfo: ({ type }: Input): unknown => typeInfo(type!),
};

export function run(input: Input): unknown {
  return calls[input.call](input.sample ? { ...input, value: samples[input.sample]() } : input);
}
