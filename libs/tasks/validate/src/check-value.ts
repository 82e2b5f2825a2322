import { checkShape, mapElements, shapeOf } from './arrays';
import { choose } from './choices';
import { toHash, toList, type TypedElement } from './containers';
import { refuse } from './faults';
import { checkRange, isComplexForm, toComplex, toFloat, toInteger, toPercentage } from './numbers';
import type { Parameter } from './parameter';
import { isPrimitive } from './primitive';
import { elementsOf } from './records';
import { typeInfo, type TypeInfo } from './types';

/**
 * Checks a value against a parameter, and returns it as the parameter holds it: truncated,
 * rounded, wrapped in an array or respelled. Throws a `ParameterError` otherwise.
 *
 * Both live and dehydrated values are accepted. Objects of a class are left for `hydrate`.
 *
 * @example checkValue({ name: 'n', type: 'INT', direction: 'input', required: true }, 2.5) // 2
 */
export function checkValue(parameter: Parameter, value: unknown): unknown {
  const type = typeInfo(parameter.type);
  const accepted = type.isArray
    ? checkArray(parameter, type, value)
    : checkScalar(parameter, type, value);
  const { choiceList, advisory } = parameter;
  return choiceList?.length && !advisory ? choose(parameter, choiceList, accepted) : accepted;
}

/** Checks a member of a list or hash, or any other value whose type says nothing of its shape. */
export function checkTyped(name: string, { type, dehydratedForm }: TypedElement): unknown {
  const { element, kind, isArray } = typeInfo(type);
  const numbers = isComplexForm(dehydratedForm) ? dehydratedForm.real : dehydratedForm;
  const many = isArray || (!selfShaped.includes(kind) && elementsOf(numbers) !== undefined);
  return checkValue(
    { name, type: many ? `${element}ARRAY` : element, direction: 'output', required: true },
    dehydratedForm,
  );
}

/** The kinds whose one value may itself be an array. */
const selfShaped = ['list', 'json', 'color'];

function checkArray(parameter: Parameter, type: TypeInfo, value: unknown): unknown {
  const whole = type.kind === 'complex' ? pairUp(parameter, value) : value;
  const array = elementsOf(whole) ?? [whole];
  if (selfShaped.includes(type.kind))
    return array.map((item) => checkScalar(parameter, type, item));
  checkShape(parameter, array);
  return mapElements(array, (element) => checkScalar(parameter, type, element));
}

/** A dehydrated complex array has an array of real parts and one of imaginary parts. */
function pairUp(parameter: Parameter, value: unknown): unknown {
  if (!isComplexForm(value)) return value;
  const shape = shapeOf(value.real);
  if (!shape || shape.join() !== shapeOf(value.imaginary)?.join()) {
    refuse(parameter, 'dimensions', 'have real and imaginary parts of one shape', value);
  }
  const imaginary = [mapElements(value.imaginary, (part) => part)].flat(Infinity).values();
  return mapElements(value.real, (real) => ({ real, imaginary: imaginary.next().value }));
}

function checkScalar(parameter: Parameter, { element, kind }: TypeInfo, value: unknown): unknown {
  const passesThrough = kind === 'class' && parameter.advisory;
  if (passesThrough) return value;
  if (kind !== 'hash' && !selfShaped.includes(kind) && elementsOf(value)) {
    refuse(parameter, 'dimensions', 'be one value, not an array', value);
  }
  switch (kind) {
    case 'integer':
    case 'float': {
      const percentage = parameter.allowPercent ? toPercentage(parameter, value) : undefined;
      if (percentage !== undefined) return percentage;
      const number = (kind === 'integer' ? toInteger : toFloat)(parameter, element, value);
      if (!parameter.advisory) checkRange(parameter, element, number);
      return number;
    }
    case 'complex':
      return toComplex(parameter, element, value);
    case 'string':
    case 'uri':
      return typeof value === 'string' ? value : refuse(parameter, 'type', 'be a string', value);
    case 'boolean':
      if (typeof value === 'boolean' || value === 0 || value === 1) return Boolean(value);
      return refuse(parameter, 'type', 'be true or false', value);
    case 'color':
      return toColor(parameter, value);
    case 'list':
      return toList(parameter, value, checkTyped);
    case 'hash':
      return toHash(parameter, element, value, checkTyped);
    case 'json':
      if (element === 'JSON' || isPrimitive(value)) return value;
      return refuse(parameter, 'type', 'hold only scalars, arrays, lists and hashes', value);
    case 'class':
      if (value === null ? parameter.allowNull : ['object', 'string'].includes(typeof value)) {
        return value;
      }
      return refuse(parameter, 'type', `be an object of class ${element}`, value);
  }
}

function toColor(parameter: Parameter, value: unknown): unknown {
  const bytes = elementsOf(value);
  if (bytes?.length !== 3 && bytes?.length !== 4) {
    refuse(parameter, 'dimensions', 'be 3 or 4 bytes', value);
  }
  return bytes.map((byte) => toInteger(parameter, 'BYTE', byte));
}
