import type { Complex } from '@tasks/validate';
import type { properties, SerializeOptions } from './built-ins';
import type { Numeric } from './statistics';
import type { TypeName, typeTree } from './type-tree';

/**
 * The signature of each function, as `'Type.name'`. Add your own by declaration merging.
 *
 * @example
 * declare module '@tasks/variables' {
 *   interface VariableFunctions { 'String.shout': (text: string) => string }
 * }
 */
export interface VariableFunctions {
  'Variable.serialize': (value: unknown, options?: SerializeOptions) => string;
  'String.parseJson': (text: string | readonly string[]) => unknown;
  'Number.min': (value: unknown) => Numeric;
  'Number.max': (value: unknown) => Numeric;
  'Number.mean': (value: unknown) => number | Complex;
  'Number.total': (value: unknown) => Numeric;
}

type Lineage<Type extends TypeName> = (typeof typeTree)[Type] extends {
  parent: infer Parent extends TypeName;
}
  ? Type | Lineage<Parent>
  : Type;

/** The types that a value may turn out to have. Which kind of number is only known at run time. */
type PossibleTypes<Value> = unknown extends Value
  ? TypeName
  : Value extends string
    ? Lineage<'String'>
    : Value extends readonly (infer Element)[]
      ? PossibleTypes<Element>
      : Value extends Numeric | boolean | ArrayBufferView
        ? Exclude<TypeName, 'String'>
        : never;

type FunctionsOf<Types extends string> = {
  [
    Key in keyof VariableFunctions as Key extends `${Types}.${infer Name}` ? Name : never
  ]: VariableFunctions[Key];
};

type Properties = typeof properties;

type Chained<Functions> = {
  [Name in keyof Functions]: Functions[Name] extends (
    value: never,
    ...args: infer Args
  ) => infer Result
    ? (...args: Args) => Variable<Result>
    : never;
};

/** A wrapped value. Each function gives another, so that calls chain; `value` ends the chain. */
export type Variable<Value> = { readonly value: Value } & {
  readonly [Name in keyof Properties]: ReturnType<Properties[Name]>;
} & Chained<FunctionsOf<PossibleTypes<Value>>>;

/** Each type's functions and properties, all of which take the value first. */
export type VariableTypes = {
  readonly [Type in TypeName]: FunctionsOf<Lineage<Type>> & {
    [Name in keyof Properties]: (value: unknown) => ReturnType<Properties[Name]>;
  };
};
