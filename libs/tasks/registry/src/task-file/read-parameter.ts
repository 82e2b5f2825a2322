import {
  checkValue,
  isIdentifier,
  isRecord,
  ParameterError,
  type Parameter,
} from '@tasks/validate';
import type { TaskForm } from '../definition';
import { compact, type KeyReader } from './key-reader';
import { readType } from './read-type';

/** The keys that are true or false, and mean the same in the file and in the model. */
export const flagKeys = [
  'hidden',
  'inclusiveMin',
  'inclusiveMax',
  'testExact',
  'testOverflow',
  'foldCase',
  'allowNull',
  'allowPercent',
  'isTemporary',
  'isDirectory',
] as const;

/** Likewise for text. */
export const textKeys = [
  'displayName',
  'description',
  'keyword',
  'unit',
  'autoExtension',
  'uriParam',
] as const;

/** Reads one parameter of any form. `owner` is what messages call its task. */
export function readParameter(keys: KeyReader, form: TaskForm, owner: string): Parameter {
  const name = keys.text('name') ?? keys.missing('name');
  if (!isIdentifier(name)) keys.wrong('name', 'a letter or _, then letters, digits, _ or $', name);
  keys.place = `${owner}: parameter ${name}`;
  if (form === 'ese') {
    for (const key of ['displayName', 'direction', 'parameterType']) {
      if (keys.any(key) === undefined) keys.missing(key);
    }
  }
  const parameterType = keys.word('parameterType', ['required', 'optional']);
  const step = keys.number('step');
  const parameter = compact<Parameter>({
    name,
    ...readType(keys, form),
    direction: keys.word('direction', ['input', 'output']) ?? 'input',
    required: keys.flag('required') ?? parameterType === 'required',
    ...Object.fromEntries(textKeys.map((key) => [key, keys.text(key)])),
    ...Object.fromEntries(flagKeys.map((key) => [key, keys.flag(key)])),
    default: keys.any('default', 'defaultValue'),
    ...readChoices(keys),
    min: keys.number('min'),
    max: keys.number('max'),
    step: step === undefined ? undefined : Number(step),
    advisory: form === 'ese' || undefined,
    extra: keys.unused(),
  });
  const { min, max } = parameter;
  if (min !== undefined && max !== undefined && min > max) {
    keys.fail(`min (${min}) is above max (${max})`);
  }
  checkDefault(parameter, keys);
  return parameter;
}

function readChoices(keys: KeyReader): Pick<Parameter, 'choiceList' | 'choiceValues'> {
  const choices = keys.any('choiceList');
  if (choices === undefined || Array.isArray(choices)) return { choiceList: choices };
  if (!isRecord(choices)) keys.wrong('choice_list', 'an array or an object', choices);
  return { choiceList: Object.keys(choices), choiceValues: Object.values(choices) };
}

function checkDefault(parameter: Parameter, keys: KeyReader): void {
  if (parameter.default === undefined || parameter.advisory) return;
  try {
    checkValue({ ...parameter, name: 'the default' }, parameter.default);
  } catch (error) {
    if (error instanceof ParameterError) keys.fail(error.message.slice(0, -1));
    throw error;
  }
}
