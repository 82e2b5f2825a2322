import { mapElements } from './arrays';
import { refuse, showValue } from './faults';
import type { Parameter } from './parameter';
import { sameName } from './records';
import { typeInfo } from './types';

/** Checks a value against `choiceList`, and gives strings the list's spelling. */
export function choose(parameter: Parameter, choices: readonly unknown[], value: unknown): unknown {
  const isFloat = typeInfo(parameter.type).element === 'FLOAT';
  const matches = (choice: unknown, given: unknown): boolean => {
    if (Array.isArray(choice) && Array.isArray(given)) {
      return choice.length === given.length && choice.every((item, i) => matches(item, given[i]));
    }
    if (typeof choice === 'string' && typeof given === 'string') {
      return parameter.foldCase ? sameName(choice, given) : choice === given;
    }
    if (typeof given === 'bigint' && typeof choice === 'number') {
      return Number.isInteger(choice) && BigInt(choice) === given;
    }
    return given === (isFloat ? Math.fround(Number(choice)) : choice);
  };
  const pick = (given: unknown): unknown => {
    const choice = choices.find((candidate) => matches(candidate, given));
    if (choice === undefined) {
      refuse(parameter, 'choice_list', `be one of ${choices.map(showValue).join(', ')}`, given);
    }
    return typeof [given].flat(Infinity)[0] === 'string' ? mapElements(choice, String) : given;
  };
  return choices.some(Array.isArray) ? pick(value) : mapElements(value, pick);
}
