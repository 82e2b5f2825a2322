import {
  createRaster,
  type DataContext,
  type Raster,
  type RasterSource,
  type RasterWindow,
} from '@ese/types';
import type { ProfileSource, StepCall } from '@gpr/core';
import { applySteps, joinProfiles } from '@gpr/filters';
import { resolve } from 'node:path';
import { openOnDemand } from './on-demand';
import { readPixels, sourceOfRaster } from './pixels';
import { vetted, openOptions, vetFiles, type Reading } from './reading';

/** The `factory` of a profile's JSON when it is more than a plain file. */
export const PROCESSED_PROFILE = 'ProcessedProfile';

/** All that it takes to make a profile again. */
export interface Derivation {
  /** A file's path or URL, a raster that is no radar file, or several to join end to end. */
  origin: string | Raster | Raster[];
  reading: Reading;
  steps: readonly StepCall[];
}

/** A profile as a value that tasks pass on. Its steps run fused, when something reads it. */
export class LazyProfile implements RasterSource {
  readonly bands = 1;
  readonly dataType = 'float32';
  readonly columns: number;
  readonly rows: number;
  readonly metadata: Record<string, number>;

  private constructor(
    readonly source: ProfileSource,
    readonly derivation: Derivation,
    /** The files that it is read from, which no output may replace. */
    readonly files: readonly string[],
  ) {
    const { traces, samples, sampleIntervalNs, traceSpacingM, antennaSeparationM } = source.profile;
    [this.columns, this.rows] = [traces, samples];
    const facts = {
      'sample interval': sampleIntervalNs,
      'time window': sampleIntervalNs && sampleIntervalNs * samples,
      'trace spacing': traceSpacingM,
      'antenna separation': antennaSeparationM,
    };
    const known = (fact: [string, number | undefined]): fact is [string, number] =>
      fact[1] !== undefined;
    this.metadata = Object.fromEntries(Object.entries(facts).filter(known));
  }

  static async open(
    { origin, reading, steps }: Derivation,
    context: DataContext,
  ): Promise<LazyProfile> {
    if (Array.isArray(origin)) {
      const parts: LazyProfile[] = [];
      for (const raster of origin) parts.push(await LazyProfile.of(raster, reading, context));
      return LazyProfile.join(parts).apply(steps, context);
    }
    const options = await openOptions(reading, context);
    if (typeof origin !== 'string') {
      const source = sourceOfRaster(origin, options);
      return new LazyProfile(source, { origin, reading, steps: [] }, []).apply(steps, context);
    }
    const allowed = await vetted(origin, context);
    const path = allowed.includes('://') ? allowed : resolve(allowed);
    const source = await openOnDemand(path, options);
    await vetFiles(source.files, context);
    const opened = new LazyProfile(source, { origin: path, reading, steps: [] }, source.files);
    return opened.apply(steps, context);
  }

  static join(parts: readonly LazyProfile[]): LazyProfile {
    return new LazyProfile(
      joinProfiles(parts.map(({ source }) => source)),
      { origin: parts.map((part) => part.toRaster()), reading: {}, steps: [] },
      parts.flatMap(({ files }) => files),
    );
  }

  /** The profile behind a raster, opened again if it is to be read in another way. */
  static async of(raster: Raster, reading: Reading, context: DataContext): Promise<LazyProfile> {
    const { source, form } = raster;
    if (source instanceof LazyProfile) {
      if (Object.keys(reading).length === 0) return source;
      const merged = { ...source.derivation.reading, ...reading };
      return LazyProfile.open({ ...source.derivation, reading: merged }, context);
    }
    const cut = cutOf(raster);
    if (cut) return (await LazyProfile.of(cut.whole, reading, context)).apply([cut.step], context);
    // An ENVI file knows more of its axes when it is read as a profile than as a raster.
    const url = form?.factory === 'URLRaster' ? String(form.url) : '';
    const isEnviFile = url !== '' && !/\.tiff?(\?|$)/i.test(url);
    return LazyProfile.open({ origin: isEnviFile ? url : raster, reading, steps: [] }, context);
  }

  /** Its file, if it has just one. */
  get name(): string | undefined {
    const { origin } = this.derivation;
    return typeof origin === 'string' ? origin : undefined;
  }

  /** What a raster reader reports as the files beside the data. */
  get auxiliaryFiles(): string[] {
    return this.files.filter((file) => file !== this.derivation.origin);
  }

  /** With further steps. They are checked now, and computed later. */
  async apply(steps: readonly StepCall[], { signal }: DataContext): Promise<LazyProfile> {
    if (steps.length === 0) return this;
    const source = await applySteps(this.source, steps, { signal });
    const derivation = { ...this.derivation, steps: [...this.derivation.steps, ...steps] };
    return new LazyProfile(source, derivation, this.files);
  }

  read(window: RasterWindow): Promise<Float32Array> {
    return readPixels(this.source, window);
  }

  toRaster(): Raster {
    const { origin, reading, steps } = this.derivation;
    const isFile = typeof origin === 'string';
    if (isFile && steps.length === 0 && Object.keys(reading).length === 0) {
      return createRaster(this, {
        factory: 'URLRaster',
        url: origin,
        auxiliary_url: this.auxiliaryFiles,
      });
    }
    const key = isFile ? 'url' : Array.isArray(origin) ? 'input_rasters' : 'input_raster';
    return createRaster(this, { factory: PROCESSED_PROFILE, [key]: origin, ...reading, steps });
  }
}

/** A plain SubsetRaster as the subset step, so that it keeps the axes and positions of the whole. */
function cutOf({ form }: Raster): { whole: Raster; step: StepCall } | undefined {
  if (form?.factory !== 'SubsetRaster' || form.spatialref !== undefined) return undefined;
  const whole = form.input_raster as Raster;
  if (whole.bands > 1 || !Array.isArray(form.sub_rect)) return undefined;
  const [first_trace, first_sample, last_trace, last_sample] = form.sub_rect.map(Number);
  const parameters = { first_trace, last_trace, first_sample, last_sample };
  return { whole, step: { step: 'subset', parameters } };
}
