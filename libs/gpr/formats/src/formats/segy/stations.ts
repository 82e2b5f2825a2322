import { fromDegreesMinutes } from '../../positions/nmea';
import { METRES_PER_FOOT } from '../../text/units';
import { COORDINATE_UNIT, TRACE } from './fields';
import type { SegyHeader } from './file-header';

const ZOND = { longitude: 182, latitude: 190 };

/** One coordinate pair of every station. A pair that a trace does not give is 0, 0. */
export interface Places {
  x: Float64Array;
  y: Float64Array;
  given: boolean;
}

/** Where the traces' headers put them, in columns, since there may be tens of thousands. */
export class Stations {
  count = 0;
  /** Whether the places are longitude and latitude in degrees, and not metres. */
  geographic = false;
  /** The least step that the coordinates can show, in their own unit. */
  resolution = 0.001;
  readonly traces: Float64Array;
  readonly elevationsM: Float64Array;
  readonly source: Places;
  readonly receiver: Places;
  readonly midpoint: Places;

  constructor(
    capacity: number,
    private readonly file: SegyHeader,
  ) {
    const column = (): Float64Array => new Float64Array(capacity);
    const places = (): Places => ({ x: column(), y: column(), given: false });
    [this.traces, this.elevationsM] = [column(), column()];
    [this.source, this.receiver, this.midpoint] = [places(), places(), places()];
  }

  get anyPlace(): boolean {
    return this.source.given || this.receiver.given || this.midpoint.given;
  }

  /** Takes the trace header at `at`. */
  add(view: DataView, at: number, trace: number): void {
    const unit = view.getInt16(at + TRACE.coordinateUnit, this.file.littleEndian);
    if (this.file.zond) this.#addZond(view, at, unit);
    // With a unit that the standard lacks, the header holds something else.
    else if (unit >= 0 && unit <= COORDINATE_UNIT.dms) this.#addStandard(view, at, unit);
    this.traces[this.count++] = trace;
  }

  #addStandard(view: DataView, at: number, unit: number): void {
    const { littleEndian } = this.file;
    const scalar = view.getInt16(at + TRACE.coordinateScalar, littleEndian);
    this.#addPair(this.midpoint, view, at + TRACE.midpoint, scalar, unit);
    // The antennas' places only stand in for a midpoint.
    if (!this.midpoint.given) {
      this.#addPair(this.source, view, at + TRACE.source, scalar, unit);
      this.#addPair(this.receiver, view, at + TRACE.receiver, scalar, unit);
    }
    const elevation =
      view.getInt32(at + TRACE.receiverElevation, littleEndian) ||
      view.getInt32(at + TRACE.sourceElevation, littleEndian);
    if (elevation === 0) return;
    const elevationScalar = view.getInt16(at + TRACE.elevationScalar, littleEndian);
    this.elevationsM[this.count] = this.#convert(
      elevation,
      elevationScalar,
      COORDINATE_UNIT.length,
    );
  }

  #addPair(places: Places, view: DataView, at: number, scalar: number, unit: number): void {
    const x = view.getInt32(at, this.file.littleEndian);
    const y = view.getInt32(at + 4, this.file.littleEndian);
    if (x === 0 && y === 0) return;
    if (!places.given) {
      this.resolution = this.#convert(1, scalar, unit);
      this.geographic ||= unit > COORDINATE_UNIT.length;
    }
    this.#put(places, this.#convert(x, scalar, unit), this.#convert(y, scalar, unit));
  }

  /** A stored integer in metres or degrees. */
  #convert(stored: number, scalar: number, unit: number): number {
    const { littleEndian, type, inFeet } = this.file;
    // RGPR writes millimetres with +1000, which by the standard would be kilometres.
    const divides = scalar < 0 || (scalar === 1000 && littleEndian && type === 'float32');
    const value = divides ? stored / Math.abs(scalar) : stored * (scalar || 1);
    if (unit <= COORDINATE_UNIT.length) return inFeet ? value * METRES_PER_FOOT : value;
    if (unit === COORDINATE_UNIT.arcSeconds) return value / 3600;
    if (unit === COORDINATE_UNIT.degrees) return value;
    return fromDegreesMinutes(Math.trunc(value / 100) + (value % 100) / 60);
  }

  /** Zond's Prism writes floats, and a more precise copy of the place in a field of its own. */
  #addZond(view: DataView, at: number, unit: number): void {
    const { littleEndian } = this.file;
    const packed = unit === COORDINATE_UNIT.arcSeconds;
    let x = view.getFloat64(at + ZOND.longitude, littleEndian);
    let y = view.getFloat64(at + ZOND.latitude, littleEndian);
    if (packed) [x, y] = [fromDegreesMinutes(x), fromDegreesMinutes(y)];
    this.#put(this.midpoint, x, y);
    if (x !== 0 || y !== 0) {
      const mayBeDegrees =
        unit !== COORDINATE_UNIT.length && Math.abs(x) <= 180 && Math.abs(y) <= 90;
      this.geographic ||= mayBeDegrees;
    }
    const float = (field: number): number => view.getFloat32(at + field, littleEndian);
    if (!packed) this.#put(this.source, float(TRACE.source), float(TRACE.source + 4));
    const elevationM = float(TRACE.receiverElevation);
    if (Number.isFinite(elevationM)) this.elevationsM[this.count] = elevationM;
  }

  #put(places: Places, x: number, y: number): void {
    if (!Number.isFinite(x + y) || (x === 0 && y === 0)) return;
    places.x[this.count] = x;
    places.y[this.count] = y;
    places.given = true;
  }
}
