import type { Profile, StepCall } from '@gpr/core';
import { autoRecipe } from '@gpr/filters';
import type { ProfileFile } from '@gpr/formats/browser';
import { pickLayer, type PickOptions, type PickResult } from '@gpr/layers/browser';
import type { Entry } from '../files/entry';
import type { Reading } from '../state/session';
import { openFile } from './open-entry';
import { Painter, type Frame, type PaintOrder } from './painter';
import { PictureMaker } from './picture-maker';
import { Pipeline, type Outcome, type Stage } from './pipeline';

export type PaneName = 'before' | 'after' | 'overview';

/** News of an order for a picture: a frame, or how far along it is. */
export interface Report {
  pane: PaneName;
  id: number;
  frame?: Frame;
  progress?: number;
}

export type FileFacts = Pick<ProfileFile, 'format' | 'channels' | 'profile' | 'warnings'>;

export interface Applied extends Pick<Outcome, 'fault'> {
  /** Later calls name this, and are cancelled if the steps have changed since. */
  revision: number;
  profile: Profile;
  warnings: readonly string[];
}

/** All the work on the open profile's amplitudes. It runs in a worker. */
export class Engine {
  readonly #painters = { before: new Painter(), after: new Painter(), overview: new Painter() };
  readonly #makers = new WeakMap<Stage, PictureMaker>();
  readonly #report: (report: Report) => void;
  #pipeline?: Pipeline;
  #warming?: Promise<unknown>;
  #stage?: Stage;
  #revision = 0;
  #current = new AbortController();

  constructor(report: (report: Report) => void) {
    this.#report = report;
  }

  /** If it fails, the profile that was open stays open. */
  async open(entry: Entry, reading: Reading): Promise<FileFacts> {
    const file = await openFile(entry, reading);
    this.#pipeline = new Pipeline(file);
    // While the page lays itself out, this fetches the traces that a first draft needs.
    this.#warming = this.#makerOf(this.#pipeline.opened)
      .range(1)
      .catch(() => undefined);
    const { format, channels, profile, warnings } = file;
    return { format, channels, profile, warnings };
  }

  async apply(calls: readonly StepCall[]): Promise<Applied> {
    const revision = ++this.#revision;
    this.#current.abort();
    this.#current = new AbortController();
    for (const painter of Object.values(this.#painters)) painter.cancel();
    const { signal } = this.#current;
    const { stage, fault } = await this.#pipeline!.apply(calls, signal);
    signal.throwIfAborted();
    this.#stage = stage;
    return { revision, fault, profile: stage.source.profile, warnings: stage.source.warnings };
  }

  async paint(to: Report & { revision: number }, order: PaintOrder): Promise<void> {
    const { pane, id, revision } = to;
    await this.#warming;
    const after = this.#stageAt(revision);
    const stages = { after, before: this.#pipeline!.opened, overview: after.sketch ?? after };
    await this.#painters[pane].paint(this.#makerOf(stages[pane]), order, {
      onFrame: (frame) => this.#report({ pane, id, frame }),
      onProgress: (progress) => this.#report({ pane, id, progress }),
    });
  }

  async trace(revision: number, trace: number): Promise<Float32Array> {
    await this.#warming;
    return this.#makerOf(this.#stageAt(revision)).probes.trace(trace, this.#current.signal);
  }

  pick(revision: number, options: PickOptions): Promise<PickResult> {
    return pickLayer(this.#stageAt(revision).source, { ...options, signal: this.#current.signal });
  }

  suggestSteps(): Promise<StepCall[]> {
    return autoRecipe(this.#pipeline!.opened.source);
  }

  #stageAt(revision: number): Stage {
    if (revision === this.#revision && this.#stage) return this.#stage;
    throw new DOMException('The steps have changed.', 'AbortError');
  }

  #makerOf(stage: Stage): PictureMaker {
    const maker = this.#makers.get(stage) ?? new PictureMaker(stage);
    this.#makers.set(stage, maker);
    return maker;
  }
}
