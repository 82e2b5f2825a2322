import { positionAt, type GpsFix, type Mark, type Profile } from '@gpr/core';

/** The fixes for a file that can only tie them to whole traces, from the first on. */
export function fixesAtWholeTraces(profile: Profile): GpsFix[] {
  const traces = (profile.gpsFixes ?? []).flatMap(({ trace }) => [
    Math.floor(trace),
    Math.ceil(trace),
  ]);
  return [...new Set(traces.map((trace) => Math.max(0, trace)))].flatMap((trace) => {
    const position = positionAt(profile, trace);
    return position ? [{ trace, ...position }] : [];
  });
}

/** The marks that lie in the profile, each at its nearest trace. */
export function marksAtWholeTraces({ marks = [], traces }: Profile): Mark[] {
  return marks
    .map((mark) => ({ ...mark, trace: Math.round(mark.trace) }))
    .filter(({ trace }) => trace >= 0 && trace < traces);
}
