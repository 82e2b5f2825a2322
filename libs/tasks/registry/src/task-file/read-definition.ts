import { isIdentifier, sameName, showValue } from '@tasks/validate';
import { parse, resolve } from 'node:path';
import { taskResets, type TaskDefinition, type TaskForm } from '../definition';
import { readJsonFile } from '../json-file';
import { compact, KeyReader } from './key-reader';
import { readParameters } from './read-parameters';

const schemas = [
  ...['1.0', '1.1', '1.2'].map((version) => `idltask_${version}`),
  ...['3.0', '3.1', '3.2', '3.3'].map((version) => `envitask_${version}`),
];

/** Reads a `.task` file of any form. */
export function readTaskFile(path: string): TaskDefinition {
  return parseDefinition(readJsonFile(path), path);
}

/**
 * Turns the JSON of a task file, in any form, into the one model. Throws a `TaskError` that names
 * the file and the key if it breaks a rule.
 *
 * @param file Where it came from. Its routine is looked for beside it.
 */
export function parseDefinition(json: unknown, file?: string): TaskDefinition {
  const unwrapped: unknown = Array.isArray(json) && json.length === 1 ? json[0] : json;
  const keys = new KeyReader(unwrapped, file ?? 'Task definition');
  return readDefinition(keys, recogniseForm(keys), file);
}

export function readDefinition(keys: KeyReader, form: TaskForm, file?: string): TaskDefinition {
  const name = keys.text('name', 'taskName') ?? (file ? keys.missing('name') : 'anonymous');
  if (!isIdentifier(name)) keys.wrong('name', 'a letter or _, then letters, digits, _ or $', name);
  const usesName = form === 'ese' || form === 'gsf';
  const required = (key: string, when: boolean): string | undefined =>
    keys.text(key) ?? (when ? keys.missing(key) : undefined);
  const baseClass = required('base_class', !usesName && form !== 'code');
  const revision = keys.text('revision') ?? '1.0.0';
  const hints = ['Yes', 'No', 'Unknown'];
  const isAuthored = file !== undefined || form === 'code';
  const warnings = file === undefined ? [] : findOddities({ name, revision, form }, file);

  return compact<TaskDefinition>({
    name,
    displayName: required('displayName', form === 'ese') ?? name,
    description: required('description', form === 'legacy' && file !== undefined) ?? '',
    revision,
    tags: readTags(keys),
    form,
    schema: keys.text('schema')?.toLowerCase(),
    baseClass,
    routine: required('routine', isFromProcedure(baseClass)) ?? (usesName ? name : undefined),
    parameters: readParameters(keys, form, warnings),
    repeatable: keys.flag('repeatable') ?? false,
    abortable: keys.flag('abortable'),
    executionType: keys.word('executionType', ['synchronous', 'asynchronous'], 'esriExecutionType'),
    taskReset: keys.word('taskReset', taskResets),
    invocationType:
      keys.word('invocationType', ['positional', 'keywords']) ??
      (form === 'ese' ? 'positional' : undefined),
    commuteOnSubset: keys.word('commuteOnSubset', hints),
    commuteOnDownsample: keys.word('commuteOnDownsample', hints),
    file: file === undefined ? undefined : resolve(file),
    warnings: isAuthored ? [...warnings, ...keys.misspelt()] : undefined,
    extra: keys.unused(),
  });
}

/** Whether a base class does nothing but call the task's routine. */
export function isFromProcedure(baseClass: string | undefined): boolean {
  return /^(IDL|ENVI|ENVIAbortable)TaskFromProcedure$/i.test(baseClass ?? '');
}

function recogniseForm(keys: KeyReader): TaskForm {
  const schema = keys.text('schema');
  const version = keys.any('serverVersion', 'version');
  if (schema !== undefined) {
    if (!schemas.includes(schema.toLowerCase())) {
      keys.fail(
        `unknown schema ${showValue(schema)}. The supported ones are ${schemas.join(', ')}`,
      );
    }
    return /^idl/i.test(schema) ? 'idl' : 'envi';
  }
  if (keys.any('baseClass') !== undefined) return 'legacy';
  if (keys.any('taskName') !== undefined) return 'gsf';
  if (version !== undefined) return 'ese';
  return keys.fail(`the key "schema" is missing. The supported ones are ${schemas.join(', ')}`);
}

function readTags(keys: KeyReader): string[] {
  const given = keys.any('tags') ?? [];
  const tags: unknown[] = Array.isArray(given) ? given : [given];
  return tags.every((tag) => typeof tag === 'string')
    ? tags
    : keys.wrong('tags', 'text or an array of text', given);
}

function findOddities(
  { name, revision, form }: Pick<TaskDefinition, 'name' | 'revision' | 'form'>,
  file: string,
): string[] {
  const warnings: string[] = [];
  if (form !== 'ese' && !sameName(name, parse(file).name)) {
    warnings.push(`${file}: the task is named ${name}, unlike its file.`);
  }
  if (!/^\d+\.\d+\.\d+$/.test(revision)) {
    warnings.push(`${file}: the revision ${showValue(revision)} is not of the form X.Y.Z.`);
  }
  return warnings;
}
