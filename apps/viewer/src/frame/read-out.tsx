import { interpolate, positionAt, type Profile } from '@gpr/core';
import type { ComponentChildren, JSX } from 'preact';
import { formatAmplitude, formatFixed } from '../numbers';
import type { Point } from '../plot/viewport';
import { cursorTrace } from '../state/cursor-trace';
import { panel } from '../state/page';
import { depth, distance } from '../state/scales';
import { cursor, result } from '../state/store';

const NOWHERE: Point = { trace: NaN, sample: NaN };

/** What is under the cursor. */
export function ReadOut(): JSX.Element {
  const { profile, revision } = result.value!;
  const { trace, sample } = cursor.value ?? NOWHERE;
  const { sampleOffset = 0, sampleIntervalNs = NaN, elevationAxis } = profile;
  const fetched = cursorTrace.value;
  const current = fetched?.trace === trace && fetched.revision === revision;
  const scale = depth.value?.value?.scale;
  const row = sampleOffset + sample;
  return (
    <dl class="read-out" aria-label="Cursor">
      <Value name="Trace" digits={6}>
        {formatFixed(trace, 0)}
      </Value>
      <Value name="Sample" digits={5}>
        {formatFixed(sample, 0)}
        {sampleOffset > 0 && cursor.value && ` (${row} in the original)`}
      </Value>
      <Value name={elevationAxis ? 'Elevation' : 'Time'} digits={9}>
        {elevationAxis
          ? withUnit(elevationAxis.topM - row * elevationAxis.stepM, 3, 'm')
          : withUnit(row * sampleIntervalNs, 2, 'ns')}
      </Value>
      <Value name="Amplitude" digits={9} busy={cursor.value && !current}>
        {formatAmplitude(fetched?.values?.[sample])}
      </Value>
      <Value name="Depth" digits={9}>
        {scale ? (
          withUnit(cursor.value && scale.depthAt(sample, trace), 3, 'm')
        ) : (
          <button type="button" class="link" onClick={() => (panel.value = 'Depth')}>
            set a velocity
          </button>
        )}
      </Value>
      <Value name="Distance" digits={10}>
        {withUnit(cursor.value && distance.value?.distanceAt(trace), 2, 'm')}
      </Value>
      <Value name="Position" digits={1}>
        {positionText(profile, trace)}
      </Value>
    </dl>
  );
}

interface ValueProps {
  name: string;
  /** Room for this many, so that the row stays still as the values change. */
  digits: number;
  busy?: boolean;
  children: ComponentChildren;
}

function Value({ name, digits, busy, children }: ValueProps): JSX.Element {
  return (
    <div>
      <dt>{name}</dt>
      <dd aria-label={name} aria-busy={busy} style={{ minWidth: `${digits}ch` }}>
        {children}
      </dd>
    </div>
  );
}

function withUnit(value: number | undefined, decimals: number, unit: string): string {
  return formatFixed(value, decimals) + (Number.isFinite(value) ? ` ${unit}` : '');
}

function positionText(profile: Profile, trace: number): string {
  const position = Number.isNaN(trace) ? undefined : positionAt(profile, trace);
  if (position) {
    const degrees = (value: number, hemispheres: string): string =>
      `${Math.abs(value).toFixed(7)}° ${hemispheres.charAt(Number(value < 0))}`;
    return `${degrees(position.latitude, 'NS')}, ${degrees(position.longitude, 'EW')}`;
  }
  const [x, y] = (['x', 'y'] as const).map((axis) =>
    interpolate(profile.mapFixes ?? [], trace, (fix) => fix[axis]),
  );
  return x === undefined ? formatFixed(x, 0) : `${formatFixed(x, 2)} E, ${formatFixed(y, 2)} N`;
}
