import { dehydrate, formatDimensions, typeInfo, type Parameter } from '@tasks/validate';
import { canAbort, type TaskDefinition, type Values } from '../definition';
import { compact, snakeCase } from './key-reader';
import { flagKeys, textKeys } from './read-parameter';

/** Any task as the JSON of a `.task` file in a `schema` form, ready for `stringifyJson`. */
export function toTaskFile(definition: TaskDefinition): Values {
  const { form, parameters, name, tags } = definition;
  const usesEnvi = form === 'legacy' || parameters.some(({ type }) => type.startsWith('ENVI'));
  const schema = definition.schema ?? (usesEnvi ? 'envitask_3.3' : 'idltask_1.2');
  const family = schema.startsWith('envi') ? 'ENVI' : 'IDL';
  const usual = `${family}${family === 'ENVI' && canAbort(definition) ? 'Abortable' : ''}TaskFromProcedure`;
  return compact({
    name,
    schema,
    base_class: definition.baseClass ?? usual,
    routine: definition.routine ?? (definition.baseClass === undefined ? name : undefined),
    display_name: definition.displayName,
    description: definition.description,
    revision: definition.revision,
    tags: tags.length > 0 ? tags : undefined,
    repeatable: definition.repeatable || undefined,
    abortable: definition.abortable,
    commute_on_subset: definition.commuteOnSubset,
    commute_on_downsample: definition.commuteOnDownsample,
    executionType: definition.executionType,
    taskReset: definition.taskReset,
    invocationType: definition.invocationType,
    ...definition.extra,
    parameters: parameters.map(parameterToJson),
  });
}

/** A parameter as a `schema` form writes it. */
export function parameterToJson(parameter: Parameter): Values {
  const { name, type, direction, required, choiceList, choiceValues, min, max, step } = parameter;
  const { kind, isArray } = typeInfo(type);
  const labelled = choiceList?.map((label, i) => [String(label), choiceValues?.[i]] as const);
  const holdsObjects = kind === 'class' && parameter.default !== undefined;
  return compact({
    name,
    type,
    dimensions: isArray ? formatDimensions(parameter.dimensions ?? ['*']) : undefined,
    direction,
    required,
    default: holdsObjects ? dehydrate(parameter.default, type) : parameter.default,
    choice_list: choiceValues && labelled ? Object.fromEntries(labelled) : choiceList,
    min,
    max,
    step,
    ...Object.fromEntries(
      [...flagKeys, ...textKeys].map((key) => [snakeCase(key), parameter[key]]),
    ),
    ...parameter.extra,
  });
}
