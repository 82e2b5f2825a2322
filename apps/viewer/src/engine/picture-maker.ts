import type { Profile, RunOptions } from '@gpr/core';
import {
  amplitudeRange,
  reduceSource,
  type ProfileImage,
  type ProfileWindow,
  type ValueRange,
} from '@gpr/render/browser';
import { end, restepped, type Cells, type Grid } from '../plot/grid';
import type { Stage } from './pipeline';
import { Probes } from './probes';

export interface Picture {
  image: ProfileImage;
  /** A draft is made from a few of the traces, and a better picture follows. */
  draft: boolean;
}

/** Up to this many values, the real picture is as quick as a draft. */
const FEW_VALUES = 1 << 19;
/** Past this many, a column shows one trace rather than all that fall in it. */
const MOST_SWEPT = 1 << 26;
const FIRST_COLUMNS = 32;
/** A draft gets finer until its time is up. It gets longer if it would be too coarse to read. */
const DRAFT = { briefMs: 40, longestMs: 120, readableColumns: 100 };
const MOST_LEVEL_VALUES = 1 << 15;

/** Pictures of any part of one stage: at once from a few traces, then from all of them. */
export class PictureMaker {
  readonly probes: Probes;
  readonly #stage: Stage;
  #levels: Float32Array | undefined;
  #hasDrafted = false;

  constructor(stage: Stage) {
    this.#stage = stage;
    this.probes = new Probes(stage);
  }

  get profile(): Profile {
    return this.#stage.source.profile;
  }

  async *pictures(grid: Grid, run: RunOptions): AsyncGenerator<Picture> {
    const { source, costly, mayWait } = this.#stage;
    const window = windowOf(grid, this.profile);
    const values = window.traces * this.profile.samples;
    const swept = costly || values <= MOST_SWEPT;
    if (!costly && values > FEW_VALUES) {
      for await (const image of this.#drafts(grid, run)) {
        yield { image, draft: true };
        // A pass that must fetch the file is slow, so a coarse draft is first made readable.
        if (swept && (!mayWait() || image.columns >= DRAFT.readableColumns)) break;
      }
    }
    const size = { width: grid.columns.count, height: grid.rows.count };
    const image = swept
      ? await reduceSource(source, { ...size, window, ...run })
      : await this.#sparse(grid, run);
    yield { image, draft: false };
  }

  /** The amplitudes at the ends of the colour map. Panning and zooming do not change them. */
  async range(contrast: number, signal?: AbortSignal): Promise<ValueRange> {
    this.#levels ??= await this.#sampleLevels(signal);
    return amplitudeRange(this.#levels, { contrast });
  }

  async #sampleLevels(signal?: AbortSignal): Promise<Float32Array> {
    const { traces, samples } = this.profile;
    const wanted = Math.min(traces, Math.ceil(MOST_LEVEL_VALUES / samples));
    const span = this.#stage.costly ? Math.min(traces, 32 * wanted) : traces;
    const step = 2 ** Math.ceil(Math.log2(span / wanted));
    const cells = restepped({ first: 0, step: 1, count: span }, step);
    return (await this.probes.gather(tracesOf(cells, traces), signal)).data;
  }

  /** Ever finer pictures. Each has twice the traces, so it takes as long as all before it. */
  async *#drafts({ columns, rows }: Grid, run: RunOptions): AsyncGenerator<ProfileImage> {
    const start = performance.now();
    const doublings = Math.max(1, Math.ceil(Math.log2(columns.count / FIRST_COLUMNS)));
    for (let step = columns.step * 2 ** doublings; step > columns.step; step /= 2) {
      const cells = restepped(columns, step);
      await this.probes.gather(tracesOf(cells, this.profile.traces), run.signal);
      const allowedMs = cells.count < DRAFT.readableColumns ? DRAFT.longestMs : DRAFT.briefMs;
      const timeForMore = 2 * (performance.now() - start) < allowedMs && step > 2 * columns.step;
      // With nothing yet to look at, any picture is better than a wait for the file.
      const isUrgent = !this.#hasDrafted && this.#stage.mayWait();
      this.#hasDrafted = true;
      if (isUrgent || !timeForMore) yield await this.#sparse({ columns: cells, rows }, run);
    }
  }

  /** One trace for each column. */
  async #sparse(grid: Grid, { signal }: RunOptions): Promise<ProfileImage> {
    const window = windowOf(grid, this.profile);
    const traces = tracesOf(grid.columns, this.profile.traces);
    const { source } = await this.probes.gather(traces, signal);
    const image = await reduceSource(source, {
      width: traces.length,
      height: grid.rows.count,
      window: { firstSample: window.firstSample, samples: window.samples },
    });
    return { ...image, window: { ...window, traces: traces.length * grid.columns.step } };
  }
}

function tracesOf({ first, step, count }: Cells, total: number): number[] {
  const starts = Array.from({ length: count }, (_, cell) => first + cell * step);
  return starts.filter((trace) => trace < total);
}

function windowOf({ columns, rows }: Grid, profile: Profile): ProfileWindow {
  return {
    firstTrace: columns.first,
    traces: Math.min(end(columns), profile.traces) - columns.first,
    firstSample: rows.first,
    samples: Math.min(end(rows), profile.samples) - rows.first,
  };
}
