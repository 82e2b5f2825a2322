import { mapElementsAsync, sameName, typeInfo, type Parameter } from '@tasks/validate';
import { mkdirSync, rmSync } from 'node:fs';
import type { TaskDefinition } from '../definition';
import type { TaskContext } from './context';

/** In an ENVIVIRTUALIZABLEURI, this asks for the result to stay in memory. */
export const IN_MEMORY = '*';

/** Whether an input URI gets a value of its own when it is not set. */
export function isGenerated(definition: TaskDefinition, input: Parameter): boolean {
  const { kind, isArray } = typeInfo(input.type);
  if (kind !== 'uri' || input.direction !== 'input') return false;
  // Nothing says how many names an array of any length needs.
  if (isArray && fixedLength(input) === undefined) return false;
  if (input.isDirectory) return true;
  const outputs = outputsAt(definition, input);
  return input.autoExtension !== undefined && outputs.some(({ required }) => required);
}

/** What the routine gets for an input URI: vetted by the host, or generated if it is not set. */
export async function prepareUri(
  definition: TaskDefinition,
  input: Parameter,
  value: unknown,
  context: TaskContext,
): Promise<unknown> {
  const virtualizable = input.type.startsWith('ENVIVIRTUALIZABLEURI');
  if (value !== undefined && value !== '') {
    const access = isWritten(definition, input) ? 'write' : 'read';
    return mapElementsAsync(value, (uri) =>
      virtualizable && uri === IN_MEMORY ? uri : context.resolveUri(uri as string, access),
    );
  }
  if (!isGenerated(definition, input)) return undefined;
  const next = (): string =>
    virtualizable && context.keepInMemory ? IN_MEMORY : generate(definition, input, context);
  return typeInfo(input.type).isArray ? Array.from({ length: fixedLength(input)! }, next) : next();
}

/** Task files do not say which URIs are written, so any sign of it counts. */
function isWritten(definition: TaskDefinition, input: Parameter): boolean {
  return (
    outputsAt(definition, input).length > 0 ||
    input.autoExtension !== undefined ||
    input.isTemporary === true ||
    input.isDirectory === true ||
    /^out(put)?(_|$)/i.test(input.name)
  );
}

function outputsAt({ parameters }: TaskDefinition, input: Parameter): Parameter[] {
  return parameters.filter(({ uriParam }) => sameName(uriParam ?? '', input.name));
}

function fixedLength({ dimensions }: Parameter): number | undefined {
  return dimensions?.length === 1 && dimensions[0] !== '*' ? dimensions[0] : undefined;
}

function generate(definition: TaskDefinition, input: Parameter, context: TaskContext): string {
  const extension = input.isDirectory ? '' : (input.autoExtension ?? '');
  const path = context.generatePath(`${definition.name}_${input.name}`, extension);
  if (input.isDirectory) mkdirSync(path, { recursive: true });
  if (input.isTemporary) deleteAtExit(path, extension);
  return path;
}

const temporaryPaths: string[] = [];

function deleteAtExit(path: string, extension: string): void {
  if (temporaryPaths.length === 0) {
    process.once('exit', () => {
      for (const one of temporaryPaths) rmSync(one, { recursive: true, force: true });
    });
  }
  // A raster brings a header, under either name.
  temporaryPaths.push(path, `${path}.hdr`, `${path.slice(0, path.length - extension.length)}.hdr`);
}
