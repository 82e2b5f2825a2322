import type { Profile } from '@gpr/core';

type Check = (value: unknown) => boolean;

const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);
const text: Check = (value) => typeof value === 'string';
const number: Check = Number.isFinite;
const positive: Check = (value) => number(value) && (value as number) > 0;
const count: Check = (value) => positive(value) && Number.isInteger(value);

function oneOf(...choices: unknown[]): Check {
  return (value) => choices.includes(value);
}

function optional(check: Check): Check {
  return (value) => value === undefined || check(value);
}

function object(shape: Record<string, Check>): Check {
  const checks = Object.entries(shape);
  return (value) => isObject(value) && checks.every(([key, check]) => check(value[key]));
}

function listOf(check: Check): Check {
  return (value) => Array.isArray(value) && value.every(check);
}

function knots(shape: Record<string, Check>): Check {
  const isList = listOf(object({ trace: number, ...shape }));
  const isSorted = (list: { trace: number }[]): boolean =>
    list.every((knot, i) => i === 0 || list[i - 1]!.trace <= knot.trace);
  return (value) => isList(value) && isSorted(value as { trace: number }[]);
}

/** The type makes sure that a field added to `Profile` is added here. */
function profileShape(): Record<keyof Profile, Check> {
  return {
    samples: count,
    traces: count,
    sampleIntervalNs: positive,
    sampleOffset: number,
    traceOffset: number,
    traceStride: number,
    regridded: oneOf(true, false),
    timeZero: oneOf('first-arrival', 'emission'),
    headerTimeZeroNs: number,
    elevationAxis: object({ topM: number, stepM: number, surface: knots({ elevationM: number }) }),
    traceSpacingM: number,
    startDistanceM: number,
    distances: knots({ distanceM: number }),
    traceIntervalS: number,
    surveyMode: oneOf('reflection', 'gather'),
    gpsFixes: knots({ latitude: number, longitude: number, elevationM: optional(number) }),
    mapFixes: knots({ x: number, y: number, elevationM: optional(number) }),
    marks: knots({ label: optional(text) }),
    antennaSeparationM: number,
    antenna: text,
    antennaFrequencyMHz: number,
    instrument: text,
    recordedAt: text,
    header: (value) => isObject(value) && Object.values(value).every(text),
    history: listOf(object({ step: text, parameters: optional(isObject) })),
  };
}

/** The fields of an object that are a profile's, without `data` and whatever else it carries. */
export function profileFields(from: object): Record<string, unknown> {
  const shape = profileShape();
  return Object.fromEntries(Object.entries(from).filter(([key]) => Object.hasOwn(shape, key)));
}

/** Why some fields are not a profile; undefined if they are one. */
export function profileFault(fields: Record<string, unknown>): string | undefined {
  for (const [key, check] of Object.entries(profileShape())) {
    const required = key === 'samples' || key === 'traces';
    if (!(required ? check : optional(check))(fields[key])) return `its "${key}" is not valid`;
  }
  return undefined;
}
