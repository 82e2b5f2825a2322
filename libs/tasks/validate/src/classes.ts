import { mapElementsAsync } from './arrays';
import { containerNotes } from './containers';
import { orderedRecord } from './key-order';
import { caselessRecord, isRecord } from './records';
import { typeInfo } from './types';

/** Whether a file is about to be read or written. */
export type Access = 'read' | 'write';

/** What a class needs of the run that it serves. */
export interface ClassContext {
  /** By type name in upper case. A class that is not here passes through as JSON. */
  classes: ReadonlyMap<string, ValueClass>;
  /** Turns a path or URL into what may be opened. A class calls it for every one in its JSON. */
  resolveUri: (uri: string, access: Access) => Promise<string>;
  /** A path in the working folder that no file has: `generatePath('raster', '.dat')`. */
  generatePath: (stem: string, extension: string) => string;
  signal: AbortSignal;
}

/** How objects of one type, such as `ENVIRASTER`, come and go. Each may return a promise. */
export interface ValueClass {
  /** Rebuilds an object from JSON or text. */
  hydrate: (form: unknown, context: ClassContext) => unknown;
  /** Recognises a live object. Default: it is a class instance, or has a `dehydrate` method. */
  is?: (value: unknown) => boolean;
  /** Default: the object's own `dehydrate()`. */
  dehydrate?: (value: unknown, context: ClassContext) => unknown;
  /** Writes an output to where its `uri_param` says, and returns the object that is there. */
  save?: (value: unknown, path: string, context: ClassContext) => unknown;
}

/** A checked value, with the JSON of registered classes replaced by live objects. */
export function hydrateObjects(
  value: unknown,
  type: string,
  context: ClassContext,
): Promise<unknown> {
  return mapObjects(value, type, context, (valueClass, item) =>
    isLive(valueClass, item) ? item : valueClass.hydrate(item, context),
  );
}

/** The reverse, for those classes that need the context for it. `dehydrate` does the rest. */
export function dehydrateObjects(
  value: unknown,
  type: string,
  context: ClassContext,
): Promise<unknown> {
  return mapObjects(value, type, context, (valueClass, item) =>
    valueClass.dehydrate && isLive(valueClass, item) ? valueClass.dehydrate(item, context) : item,
  );
}

/** An object's `dehydrate` method, which may also be spelled as in IDL. */
export function dehydrateMethod(value: unknown): (() => unknown) | undefined {
  if (typeof value !== 'object' || value === null) return undefined;
  const method: unknown = Reflect.get(value, 'dehydrate') ?? Reflect.get(value, 'Dehydrate');
  return typeof method === 'function' ? (): unknown => method.call(value) : undefined;
}

function isLive(valueClass: ValueClass, value: unknown): boolean {
  if (valueClass.is) return valueClass.is(value);
  return typeof value === 'object' && (!isRecord(value) || dehydrateMethod(value) !== undefined);
}

async function mapObjects(
  value: unknown,
  type: string,
  context: ClassContext,
  convert: (valueClass: ValueClass, item: unknown) => unknown,
): Promise<unknown> {
  const { element, kind } = typeInfo(type);
  if (kind === 'class') {
    const valueClass = context.classes.get(element);
    if (!valueClass) return value;
    return mapElementsAsync(value, (item) => (item === null ? item : convert(valueClass, item)));
  }
  const notes = containerNotes.get(value as object);
  if (!notes) return value;
  const entries: [string, unknown][] = [];
  for (const [key, item] of Object.entries(value as object)) {
    entries.push([key, await mapObjects(item, notes.types.get(key) ?? 'JSON', context, convert)]);
  }
  const hash = notes.foldCase ? caselessRecord(entries) : orderedRecord(entries);
  const container = Array.isArray(value) ? entries.map(([, item]) => item) : hash;
  containerNotes.set(container, notes);
  return container;
}
