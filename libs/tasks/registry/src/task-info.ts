import type { Parameter } from '@tasks/validate';
import { visibleParameters, type TaskDefinition, type Values } from './definition';
import { compact } from './task-file/key-reader';
import { parameterToJson } from './task-file/write-definition';

/** A definition as the query tasks give it: keys in upper case, and parameters by name. */
export function taskInfo(definition: TaskDefinition): Values {
  const parameters = visibleParameters(definition);
  return compact({
    NAME: definition.name,
    DISPLAY_NAME: definition.displayName,
    DESCRIPTION: definition.description,
    REVISION: definition.revision,
    TAGS: definition.tags.length > 0 ? definition.tags : null,
    COMMUTE_ON_SUBSET: definition.commuteOnSubset,
    COMMUTE_ON_DOWNSAMPLE: definition.commuteOnDownsample,
    PARAMETERS: Object.fromEntries(parameters.map((one) => [one.name, parameterInfo(one)])),
  });
}

export function parameterInfo(parameter: Parameter): Values {
  const stated = Object.entries(parameterToJson({ ...parameter, extra: undefined }));
  return {
    NAME: parameter.name,
    DISPLAY_NAME: parameter.name,
    DESCRIPTION: '',
    DEFAULT: null,
    ...Object.fromEntries(stated.map(([key, value]) => [key.toUpperCase(), value])),
    DIRECTION: parameter.direction.toUpperCase(),
    CHOICE_LIST: parameter.choiceList ?? null,
  };
}
