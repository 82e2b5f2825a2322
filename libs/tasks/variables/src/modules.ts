import { messageOf, TaskRegistry } from '@tasks/registry';
import { sameName } from '@tasks/validate';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { VariableError } from './errors';
import { findType, type TypeName } from './type-tree';

/** A file on the task path that is named `<type>__<function>.js`. */
export interface FunctionModule {
  type: TypeName;
  name: string;
  file: string;
}

let folders: readonly string[] | undefined;
let listed: FunctionModule[] | undefined;

/** Sets the task path. Default: the current directory, then `IDL_PATH`. */
export function searchIn(path: readonly string[]): void {
  folders = path;
  listed = undefined;
}

/** In the order of the path. The folders are read once, and again if `afresh`. */
export function listModules(afresh = false): FunctionModule[] {
  if (afresh) listed = undefined;
  return (listed ??= (folders ?? new TaskRegistry().path).flatMap(modulesIn));
}

/** A call on a value cannot wait for an import, so the module is required. */
export function loadModule({ name, type, file }: FunctionModule): unknown {
  let exported: Record<string, unknown>;
  try {
    const require = process.getBuiltinModule('module').createRequire(file);
    exported = Object(require(file)) as Record<string, unknown>;
  } catch (cause) {
    throw new VariableError(`${file}: ${messageOf(cause).split('\n')[0]!}`, { cause });
  }
  const names = ['default', name, `${type}__${name}`, `idl_${type}__${name}`];
  const key = Object.keys(exported).find((one) => names.some((wanted) => sameName(one, wanted)));
  const found = key === undefined ? exported : exported[key];
  if (typeof found === 'function') return found;
  throw new VariableError(`${file}: it must export a function, as its default or as ${name}.`);
}

function modulesIn(folder: string): FunctionModule[] {
  return filesIn(folder).flatMap((file) => {
    const [, typeName = '', name = ''] = /^(\w+?)__([\w$]+)\.[cm]?js$/i.exec(file) ?? [];
    const type = findType(typeName);
    return type ? [{ type, name, file: join(folder, file) }] : [];
  });
}

/** A folder on the path need not exist. */
function filesIn(folder: string): string[] {
  try {
    return readdirSync(folder).sort();
  } catch {
    return [];
  }
}
