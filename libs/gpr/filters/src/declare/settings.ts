// The kinds of parameter that steps declare. Each is a task parameter that also knows its
// TypeScript type, so that a step's options are inferred from its declaration.

import type { Parameter } from '@tasks/validate';

/** A count, or a share of the profile's, so that one setting serves files of any size. */
export type CountOrPercent = number | `${number}%`;

/** Numbers in a list, or in rows. */
export type Table = readonly number[] | readonly (readonly number[])[];

type Presence = 'required' | 'defaulted' | 'optional';

export interface Setting<Value = unknown, Given extends Presence = Presence> {
  parameter: Omit<Parameter, 'name'>;
  /** Never set: it only carries the types. */
  types?: { value: Value; given: Given };
}

export type Settings = Record<string, Setting>;

type ValueOf<S extends Setting> = NonNullable<S['types']>['value'];
type NamesThatAre<S extends Settings, Given extends Presence> = {
  [Name in keyof S]: NonNullable<S[Name]['types']>['given'] extends Given ? Name : never;
}[keyof S];
type Values<S extends Settings, Present extends keyof S> = {
  [Name in Present]: ValueOf<S[Name]>;
} & {
  [Name in Exclude<keyof S, Present>]?: ValueOf<S[Name]>;
};

/** What a caller gives. */
export type OptionsOf<S extends Settings> = Values<S, NamesThatAre<S, 'required'>>;
/** What a step gets: the same, checked and with defaults. */
export type ValuesOf<S extends Settings> = Values<S, NamesThatAre<S, 'required' | 'defaulted'>>;

interface Rules<Value> {
  about: string;
  unit?: string;
  required?: true;
  default?: Value;
  min?: number;
  /** A minimum that is itself not legal. */
  above?: number;
  max?: number;
}

type PresenceOf<R> = R extends { required: true }
  ? 'required'
  : R extends { default: unknown }
    ? 'defaulted'
    : 'optional';
type Kind<Value> = <R extends Rules<Value>>(rules: R) => Setting<Value, PresenceOf<R>>;

function kind<Value>(base: Pick<Parameter, 'type'> & Partial<Parameter>): Kind<Value> {
  return ({ about, required, above, ...rules }: Rules<Value>) => ({
    parameter: {
      ...base,
      ...rules,
      ...(above === undefined ? {} : { min: above, inclusiveMin: false }),
      direction: 'input',
      required: required ?? false,
      description: about,
    },
  });
}

export const number = kind<number>({ type: 'DOUBLE' });
export const integer = kind<number>({ type: 'LONG', testExact: true });
export const countOrPercent = kind<CountOrPercent>({
  type: 'LONG',
  testExact: true,
  allowPercent: true,
});
export const flag = kind<boolean>({ type: 'BOOLEAN' });
export const table = kind<Table>({ type: 'DOUBLEARRAY', dimensions: ['*', '*'] });

export const groundVelocity = number({
  about: 'Velocity in the ground',
  unit: 'm/ns',
  required: true,
  above: 0,
  max: 0.3,
});

export const tailStart = countOrPercent({
  about: 'First sample of the tail, counted from 1',
  default: '65%',
  min: 1,
});
