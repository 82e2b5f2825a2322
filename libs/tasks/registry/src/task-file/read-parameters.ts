import { isRecord, typeInfo, type Parameter } from '@tasks/validate';
import type { TaskForm } from '../definition';
import { KeyReader } from './key-reader';
import { misspeltType } from './misspelt-type';
import { readParameter } from './read-parameter';

/** The classes that live in a file, and its usual extension. */
const datasetExtensions = new Map([
  ['ENVIRASTER', '.dat'],
  ['ENVIRASTERSERIES', '.series'],
  ['ENVIVECTOR', '.shp'],
  ['ENVIROI', '.xml'],
  ['ENVISPECTRALLIBRARY', '.sli'],
  ['ENVIGCPSET', '.pts'],
  ['ENVITIEPOINTSET', '.pts'],
]);

/** Reads a task's parameters, and checks them against each other. It adds to `warnings`. */
export function readParameters(keys: KeyReader, form: TaskForm, warnings: string[]): Parameter[] {
  const listed =
    form === 'gsf'
      ? [...gsfParameters(keys, 'input'), ...gsfParameters(keys, 'output')]
      : (keys.any('parameters') ?? (form === 'ese' ? keys.missing('parameters') : []));
  if (!Array.isArray(listed)) keys.wrong('parameters', 'an array', listed);
  const declared = listed.map((json, i) => {
    const own = new KeyReader(json, `${keys.place}: parameter ${i + 1}`);
    const parameter = readParameter(own, form, keys.place);
    warnings.push(...own.misspelt(), ...misspeltType(parameter, own.place));
    return parameter;
  });

  const byName = new Map<string, Parameter>();
  for (const parameter of declared) {
    const key = parameter.name.toLowerCase();
    if (byName.has(key)) keys.fail(`two parameters are named ${parameter.name}, ignoring case`);
    byName.set(key, parameter);
  }
  for (const { name, uriParam } of declared) {
    if (uriParam !== undefined && byName.get(uriParam.toLowerCase())?.direction !== 'input') {
      keys.fail(`parameter ${name}: uri_param names ${uriParam}, which is not an input`);
    }
  }
  if (form !== 'legacy') return declared;
  return declared.flatMap((parameter) =>
    withImpliedUri(parameter, byName.has(`${parameter.name}_uri`.toLowerCase())),
  );
}

function gsfParameters(keys: KeyReader, direction: Parameter['direction']): unknown[] {
  const key = `${direction}Parameters`;
  const given = keys.any(key) ?? {};
  if (!isRecord(given)) keys.wrong(key, 'an object', given);
  return Object.entries(given).map(([name, json]) =>
    isRecord(json) ? { ...json, name, direction } : json,
  );
}

/** In the legacy form an output dataset X implies an input X_URI, under X's keyword. */
function withImpliedUri(output: Parameter, isDeclared: boolean): Parameter[] {
  const { element, isArray } = typeInfo(output.type);
  const autoExtension = datasetExtensions.get(element);
  if (output.direction !== 'output' || output.uriParam || !autoExtension) return [output];
  const name = `${output.name}_URI`;
  const linked = { ...output, uriParam: name };
  if (isDeclared) return [linked];
  const uri: Parameter = {
    name,
    type: isArray ? 'ENVIURIARRAY' : 'ENVIURI',
    ...(isArray && { dimensions: output.dimensions }),
    direction: 'input',
    required: false,
    description: `Where ${output.name} is written.`,
    keyword: output.keyword ?? output.name,
    autoExtension,
  };
  return [linked, uri];
}
