import { interpolate, type MapFix } from '@gpr/core';
import { computed } from '@preact/signals';
import type { JSX } from 'preact';
import { cursor, result, view } from '../state/store';
import { centreOn, moveCursor } from './navigation';
import { trackPlan } from './track-plan';

const [WIDTH, HEIGHT, MARGIN] = [296, 116, 14];
const MOST_POINTS = 1000;
const LEAST_SPAN_M = 1;

/** The track in the drawing's own units, north up and with one scale both ways. */
const plan = computed(() => {
  const all = result.value ? trackPlan(result.value.profile) : [];
  const every = Math.ceil(all.length / MOST_POINTS);
  const fixes = all.filter((_, index) => index % every === 0 || index === all.length - 1);
  const [across, up] = [rangeOf(fixes.map(({ x }) => x)), rangeOf(fixes.map(({ y }) => y))];
  const perMetre = Math.min((WIDTH - 2 * MARGIN) / across.span, (HEIGHT - 2 * MARGIN) / up.span);
  const points = fixes.map(({ trace, x, y }) => ({
    trace,
    x: WIDTH / 2 + (x - across.middle) * perMetre,
    y: HEIGHT / 2 - (y - up.middle) * perMetre,
  }));
  return { points, perMetre };
});

/** The GPS track, with the stretch on show and the cursor's place. Clicking goes there. */
export function Track(): JSX.Element | null {
  const { points, perMetre } = plan.value;
  if (points.length < 2) return null;
  const barM = 10 ** Math.floor(Math.log10(WIDTH / 3 / perMetre));

  function goThere({ offsetX, offsetY }: MouseEvent): void {
    const away = ({ x, y }: MapFix): number => Math.hypot(x - offsetX, y - offsetY);
    const { trace } = points.reduce((best, point) => (away(point) < away(best) ? point : best));
    centreOn({ trace });
    moveCursor({ trace, sample: cursor.value?.sample ?? view.value.top });
  }

  return (
    <details class="track" open>
      <summary>Track</summary>
      <svg width={WIDTH} height={HEIGHT} role="img" aria-label="GPS track" onClick={goThere}>
        <polyline class="whole" points={listOf(points)} />
        <OnShow />
        <path class="bar" d={`M1 ${HEIGHT - 7}v4h${barM * perMetre}v-4`} />
        <text x={barM * perMetre + 6} y={HEIGHT - 2}>
          {barM < 1000 ? `${barM} m` : `${barM / 1000} km`}
        </text>
        <text x={WIDTH} y={10} text-anchor="end">
          N ↑
        </text>
        <CursorPlace />
      </svg>
    </details>
  );
}

function OnShow(): JSX.Element {
  const { left, right } = view.value;
  const between = plan.value.points.filter(({ trace }) => trace > left && trace < right);
  return (
    <polyline class="shown" points={listOf([placeOf(left), between, placeOf(right)].flat())} />
  );
}

function CursorPlace(): JSX.Element | null {
  const [place] = cursor.value ? placeOf(cursor.value.trace) : [];
  return place ? <circle cx={place.x} cy={place.y} r={4.5} /> : null;
}

/** Empty outside the fixes. */
function placeOf(trace: number): MapFix[] {
  const x = interpolate(plan.value.points, trace, (point) => point.x);
  const y = interpolate(plan.value.points, trace, (point) => point.y);
  return x === undefined || y === undefined ? [] : [{ trace, x, y }];
}

function listOf(points: readonly MapFix[]): string {
  return points.map(({ x, y }) => `${x.toFixed(1)},${y.toFixed(1)}`).join(' ');
}

function rangeOf(values: number[]): { middle: number; span: number } {
  const [low, high] = [Math.min(...values), Math.max(...values)];
  return { middle: (low + high) / 2, span: Math.max(high - low, LEAST_SPAN_M) };
}
