import { isIdentifier, nearestNames, sameName } from '@tasks/validate';
import { builtInFunctions, properties } from './built-ins';
import { VariableError } from './errors';
import { listModules, loadModule } from './modules';
import { lineage, requireType, type TypeName } from './type-tree';

/** Gets the value first, then the arguments of the call. */
export type VariableFunction = (value: never, ...args: never[]) => unknown;

interface Entry {
  type: TypeName;
  name: string;
}

interface Defined extends Entry {
  call: VariableFunction;
}

/** What a wrapped value needs for itself. */
const reserved = ['value', 'valueOf', 'toString', 'toJSON', 'then'];

const builtIns = Object.entries(builtInFunctions).map(([key, call]): Defined => {
  const [type, name] = key.split('.') as [TypeName, string];
  return { type, name, call };
});
const fixed = [...Object.keys(properties), ...reserved].map((name): Entry => ({
  type: 'Variable',
  name,
}));
const defined: Defined[] = [];

/**
 * Gives every value of a type, or of its subtypes, a function.
 *
 * @example defineVariableFunction('String', 'shout', (text: string) => `${text}!`);
 */
export function defineVariableFunction(
  typeName: TypeName,
  name: string,
  call: VariableFunction,
): void {
  const type = requireType(typeName);
  if (!isIdentifier(name) || typeof call !== 'function') {
    throw new VariableError(`${type}.${name} needs an identifier as its name, and a function.`);
  }
  refuseShadow({ type, name }, `${type}.${name}`);
  if (entryIn(defined, type, name)) throw new VariableError(`${type}.${name} is already defined.`);
  defined.push({ type, name, call });
}

/** The function of the nearest type that has one of that name. */
export function findFunction(type: TypeName, name: string): VariableFunction {
  const found = nearest(type, name, false) ?? nearest(type, name, true);
  if (found) return found;
  throw new VariableError(`${type} has no function "${name}". ${suggest(type, name)}`);
}

function nearest(start: TypeName, name: string, afresh: boolean): VariableFunction | undefined {
  const modules = listModules(afresh);
  for (const type of lineage(start)) {
    const module = entryIn(modules, type, name);
    if (module) refuseShadow(module, module.file);
    const own = entryIn(builtIns, type, name) ?? entryIn(defined, type, name);
    if (own && module)
      throw new VariableError(`${module.file}: ${type}.${name} is already defined.`);
    if (own ?? module) return own?.call ?? (loadModule(module!) as VariableFunction);
  }
  return undefined;
}

function entryIn<Item extends Entry>(
  items: Item[],
  type: TypeName,
  name: string,
): Item | undefined {
  return items.find((item) => item.type === type && sameName(item.name, name));
}

function refuseShadow({ type, name }: Entry, source: string): void {
  const isRelated = (other: TypeName): boolean =>
    lineage(type).includes(other) || lineage(other).includes(type);
  const clash = [...builtIns, ...fixed].find(
    (one) => sameName(one.name, name) && isRelated(one.type),
  );
  if (!clash) return;
  throw new VariableError(
    `${source}: ${clash.type}.${clash.name} is built in, and cannot be replaced. Choose another name.`,
  );
}

function suggest(type: TypeName, name: string): string {
  const known = [...builtIns, ...defined, ...listModules(), ...fixed].filter(
    (entry) => !reserved.includes(entry.name),
  );
  const near = nearestNames(
    name,
    known.map((entry) => entry.name),
  );
  if (near.length === 0) {
    const own = known.filter((entry) => lineage(type).includes(entry.type));
    return `It has ${own.map((entry) => entry.name).join(', ')}.`;
  }
  const describe = (one: string): string => {
    const owners = known.filter((entry) => entry.name === one).map((entry) => entry.type);
    return `${one} (on ${owners.join(', ')})`;
  };
  return `The nearest are: ${near.map(describe).join(', ')}.`;
}
