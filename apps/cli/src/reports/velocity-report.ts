import {
  densityFromVelocity,
  type FoundReflector,
  type Hyperbola,
  type Interval,
} from '@gpr/depth';
import { alignColumns } from './columns';

/** A result in both of its forms. */
export interface Report {
  json: object;
  text: string;
}

export function hyperbolaReport(fit: Hyperbola, picks: number): Report {
  const { velocity, apexDistanceM, apexTimeNs, depthM, misfitNs } = fit;
  const density = densityFromVelocity(velocity);
  const asSnow =
    density === undefined ? [] : [['Density, if dry snow (g/cm³, Kovacs)', density.toFixed(3)]];
  // A hyperbola passes through any three picks, so their misfit says nothing.
  const misfit = picks > 3 ? [['Misfit, rms (ns)', misfitNs.toFixed(2)]] : [];
  return {
    json: {
      velocity,
      apex_distance_meters: apexDistanceM,
      apex_time_ns: apexTimeNs,
      depth_meters: depthM,
      misfit_ns: misfitNs,
      dry_snow_density_gcm3: density ?? null,
    },
    text: alignColumns([
      ['Velocity (m/ns)', velocity.toFixed(4)],
      ['Apex distance (m)', apexDistanceM.toFixed(3)],
      ['Apex time (ns)', apexTimeNs.toFixed(2)],
      ['Depth (m)', depthM.toFixed(3)],
      ...misfit,
      ...asSnow,
    ]),
  };
}

type Event = Pick<Interval, 'timeNs' | 'velocity'> & Partial<Interval & FoundReflector>;

const columns = [
  { key: 'timeNs', name: 'time_ns', title: 'Time (ns)', decimals: 2 },
  { key: 'velocity', name: 'velocity', title: 'Velocity (m/ns)', decimals: 4 },
  { key: 'semblance', name: 'semblance', title: 'Semblance', decimals: 2 },
  {
    key: 'intervalVelocity',
    name: 'interval_velocity',
    title: 'Interval velocity (m/ns)',
    decimals: 4,
  },
  { key: 'depthM', name: 'depth_meters', title: 'Depth (m)', decimals: 3 },
] as const;

/** Reflections or direct waves, with whatever is known of them. */
export function eventsReport(events: readonly Event[]): Report {
  const known = columns.filter(({ key }) => events[0]?.[key] !== undefined);
  const rows = events.map((event) =>
    known.map(({ key, decimals }) => event[key]!.toFixed(decimals)),
  );
  return {
    json: {
      events: events.map((event) =>
        Object.fromEntries(known.map(({ key, name }) => [name, event[key]])),
      ),
    },
    text:
      events.length > 0
        ? alignColumns([known.map(({ title }) => title), ...rows])
        : 'No event is coherent enough. Check the offsets and time zero, or lower --min-semblance.',
  };
}
