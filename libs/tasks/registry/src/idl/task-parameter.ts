import {
  checkValue,
  dehydrate,
  ParameterError,
  sameName,
  typeInfo,
  type Parameter,
  type TypeKind,
} from '@tasks/validate';
import type { Values } from '../definition';
import { KeyReader } from '../task-file/key-reader';
import { readParameter } from '../task-file/read-parameter';
import { parameterInfo } from '../task-info';
import { guard, withIdlNames, type ErrorKeyword } from './idl-style';

const commonKeys =
  'NAME TYPE DIRECTION REQUIRED KEYWORD DISPLAY_NAME DESCRIPTION DEFAULT HIDDEN VALUE';
const rangeKeys = 'CHOICE_LIST MIN MAX INCLUSIVE_MIN INCLUSIVE_MAX';
const keysByKind: Partial<Record<TypeKind, string>> = {
  integer: `${rangeKeys} TEST_EXACT TEST_OVERFLOW`,
  float: rangeKeys,
  string: 'CHOICE_LIST FOLD_CASE',
  uri: 'AUTO_EXTENSION IS_TEMPORARY IS_DIRECTORY',
  class: 'ALLOW_NULL URI_PARAM',
};

const onUnlessStated = ['INCLUSIVE_MIN', 'INCLUSIVE_MAX', 'TEST_OVERFLOW'];
const offUnlessStated = [
  'HIDDEN',
  'TEST_EXACT',
  'FOLD_CASE',
  'ALLOW_NULL',
  'IS_TEMPORARY',
  'IS_DIRECTORY',
];

/** A parameter's declaration and value. Tasks that share the parameter share this. */
export interface Slot {
  readonly declared: Parameter;
  value?: unknown;
}

const slots = new WeakMap<object, Slot>();

export function slotOf(parameter: IDLParameter): Slot {
  return slots.get(parameter)!;
}

function declare(keys: Readonly<Values>): Parameter {
  return readParameter(new KeyReader(keys, 'IDLParameter'), 'code', 'IDLParameter');
}

/** A parameter with a value. Each key of its declaration is a property, such as `MIN`. */
export class IDLParameter {
  [key: string]: unknown;
  readonly #slot: Slot;

  /** @param keys As in a task file, in any letter case, and perhaps a `VALUE`. */
  constructor(keys: Readonly<Values>, declared = declare(keys)) {
    this.#slot = { declared };
    const parameter = withIdlNames(this, {
      get: (key) => this.#property(key.toUpperCase()),
      set: (key, value) => {
        if (!sameName(key, 'VALUE'))
          throw new TypeError(`${declared.name}: only VALUE can change.`);
        this.#set(value);
      },
    });
    slots.set(parameter, this.#slot);
    this.#set(new KeyReader(keys, 'IDLParameter').any('value'));
    return parameter;
  }

  /** The keys that parameters of a type support. */
  static QueryProperty(type: string): string[] {
    const { kind, isArray } = typeInfo(type);
    return `${commonKeys} ${keysByKind[kind] ?? ''} ${isArray ? 'DIMENSIONS' : ''}`
      .trim()
      .split(/ +/);
  }

  /** The inverse of `Dehydrate`. */
  static Hydrate(form: Readonly<Values>): IDLParameter {
    return new IDLParameter(form);
  }

  /** Its value, or failing that its default. */
  get VALUE(): unknown {
    const { declared, value } = this.#slot;
    if (value !== undefined || declared.default === undefined || declared.advisory) return value;
    return checkValue(declared, declared.default);
  }

  set VALUE(value: unknown) {
    this.#set(value);
  }

  /** Whether a value, or by default its own, is legal. It never throws: ERROR gets the reason. */
  Validate(value: unknown = this.VALUE, { ERROR = () => undefined }: ErrorKeyword = {}): boolean {
    const { declared } = this.#slot;
    const check = (): true => {
      if (value !== undefined) checkValue(declared, value);
      else if (declared.required) {
        const message = `${declared.name} is required.`;
        throw new ParameterError([{ parameter: declared.name, rule: 'required', message }]);
      }
      return true;
    };
    return guard({ ERROR }, check) ?? false;
  }

  /** Its keys and its value, as JSON. */
  Dehydrate(keywords: ErrorKeyword = {}): Values | undefined {
    const { declared, value } = this.#slot;
    return guard(keywords, () => ({
      ...parameterInfo(declared),
      VALUE: value === undefined ? null : dehydrate(value, declared.type),
    }));
  }

  /** Sets its value from that value's dehydrated form. */
  Hydrate(form: unknown, keywords: ErrorKeyword = {}): void {
    guard(keywords, () => this.#set(form));
  }

  #set(value: unknown): void {
    const { declared } = this.#slot;
    const clears = value === undefined || (value === null && !declared.allowNull);
    this.#slot.value = clears ? undefined : checkValue(declared, value);
  }

  #property(key: string): unknown {
    const info = parameterInfo(this.#slot.declared);
    if (Object.hasOwn(info, key)) return info[key];
    if (key === 'KEYWORD') return info.NAME;
    if (onUnlessStated.includes(key)) return true;
    return offUnlessStated.includes(key) ? false : undefined;
  }
}
