import { fromDegreesMinutes } from '../../positions/nmea';
import { METRES_PER_FOOT } from '../../positions/track';
import { isoDate } from '../../text/dates';
import { COORDINATE_UNIT, TRACE } from './fields';
import type { SegyHeader } from './file-header';

const ZOND = { longitude: 182, latitude: 190, mark: 236, marked: 0x5555 };

export type Pair = readonly [x: number, y: number];

/** Where one trace's header puts it. A place that is not given is 0, 0. */
export interface Station {
  trace: number;
  /** Whether the places are longitude and latitude in degrees, and not metres. */
  geographic: boolean;
  source: Pair;
  receiver: Pair;
  midpoint: Pair;
  elevationM: number;
  /** The least step that the coordinates can show, in their own unit. */
  resolution: number;
}

const NOWHERE: Pair = [0, 0];

export function isGiven([x, y]: Pair): boolean {
  return x !== 0 || y !== 0;
}

export function readStation(view: DataView, at: number, trace: number, file: SegyHeader): Station {
  if (file.zond) return readZondStation(view, at, trace, file);
  const i16 = (field: number): number => view.getInt16(at + field, file.littleEndian);
  const i32 = (field: number): number => view.getInt32(at + field, file.littleEndian);
  const unit = i16(TRACE.coordinateUnit);
  const convert = converter(unit, file.inFeet);
  const scalar = i16(TRACE.coordinateScalar);
  const pair = (field: number): Pair => [
    convert(scaled(i32(field), scalar, file)),
    convert(scaled(i32(field + 4), scalar, file)),
  ];
  const elevation = i32(TRACE.receiverElevation) || i32(TRACE.sourceElevation);
  return {
    trace,
    geographic: unit > COORDINATE_UNIT.length,
    source: pair(TRACE.source),
    receiver: pair(TRACE.receiver),
    midpoint: pair(TRACE.midpoint),
    elevationM:
      scaled(elevation, i16(TRACE.elevationScalar), file) * (file.inFeet ? METRES_PER_FOOT : 1),
    resolution: convert(scaled(1, scalar, file)),
  };
}

export function isMarked(view: DataView, at: number, { zond }: SegyHeader): boolean {
  return zond && view.getUint16(at + ZOND.mark) === ZOND.marked;
}

export function readDate(
  view: DataView,
  at: number,
  { littleEndian }: SegyHeader,
): string | undefined {
  const [year = 0, day = 0, ...clock] = [0, 2, 4, 6, 8].map((i) =>
    view.getInt16(at + TRACE.date + i, littleEndian),
  );
  const date = new Date(Date.UTC(year, 0, day));
  if (date.getUTCFullYear() !== year) return undefined;
  return isoDate([
    year,
    date.getUTCMonth() + 1,
    date.getUTCDate(),
    ...(clock.some(Boolean) ? clock : []),
  ]);
}

function scaled(value: number, scalar: number, { littleEndian, type }: SegyHeader): number {
  // RGPR writes millimetres with +1000, which by the standard would be kilometres.
  const divides = scalar < 0 || (scalar === 1000 && littleEndian && type === 'float32');
  return divides ? value / Math.abs(scalar) : value * (scalar || 1);
}

/** To metres or degrees. With a unit that the standard lacks, the header holds something else. */
function converter(unit: number, inFeet: boolean): (value: number) => number {
  switch (unit) {
    case 0:
    case COORDINATE_UNIT.length:
      return (value) => (inFeet ? value * METRES_PER_FOOT : value);
    case COORDINATE_UNIT.arcSeconds:
      return (value) => value / 3600;
    case COORDINATE_UNIT.degrees:
      return (value) => value;
    case COORDINATE_UNIT.dms:
      return (value) => fromDegreesMinutes(Math.trunc(value / 100) + (value % 100) / 60);
    default:
      return () => 0;
  }
}

function readZondStation(
  view: DataView,
  at: number,
  trace: number,
  { littleEndian }: SegyHeader,
): Station {
  const finite = (value: number): number => (Number.isFinite(value) ? value : 0);
  const f32 = (field: number): number => finite(view.getFloat32(at + field, littleEndian));
  const packed =
    view.getInt16(at + TRACE.coordinateUnit, littleEndian) === COORDINATE_UNIT.arcSeconds;
  const degrees = (field: number): number => {
    const value = view.getFloat64(at + field, littleEndian);
    return finite(packed ? fromDegreesMinutes(value) : value);
  };
  const precise: Pair = [degrees(ZOND.longitude), degrees(ZOND.latitude)];
  const geographic =
    packed || (isGiven(precise) && Math.abs(precise[0]) <= 180 && Math.abs(precise[1]) <= 90);
  return {
    trace,
    geographic,
    source: geographic ? NOWHERE : [f32(TRACE.source), f32(TRACE.source + 4)],
    receiver: NOWHERE,
    midpoint: precise,
    elevationM: f32(TRACE.receiverElevation),
    resolution: 0.001,
  };
}
