import type { StepCall } from '@gpr/core';
import type { DepthOptions, DistanceOptions } from '@gpr/depth';
import type { OpenOptions } from '@gpr/formats/browser';
import { isRecord } from '@tasks/validate';
import type { DrawnLayer } from '../picks/layer';

const SESSION_VERSION = 1;

/** A step in the list, which may be switched off. */
export interface ListedStep extends StepCall {
  id: string;
  enabled: boolean;
}

/** The depth and distance settings. All three ways to a velocity are kept, and one is in use. */
export interface Settings extends Omit<DepthOptions, 'density'>, DistanceOptions {
  velocityFrom: 'velocity' | 'permittivity' | 'density';
  density?: number;
}

/** What undo and redo apply to. */
export interface Work {
  steps: readonly ListedStep[];
  settings: Settings;
  layers: readonly DrawnLayer[];
}

/** What a file's header may lack, or have wrong. */
export type Reading = Omit<OpenOptions, 'header' | 'gps' | 'headersOnly' | 'signal'>;

/** All that is kept of one profile between visits. */
export interface Session {
  /** Milliseconds since 1970. Of two copies, the later is used. */
  savedAt: number;
  work: Work;
  reading: Reading;
}

export const noWork: Work = { steps: [], settings: { velocityFrom: 'velocity' }, layers: [] };

export function formatSession(session: Session): string {
  return JSON.stringify({ formatVersion: SESSION_VERSION, ...session });
}

/** Undefined for text that is not a session. One from a newer viewer is refused. */
export function parseSession(text: string): Session | undefined {
  const json = jsonOf(text);
  if (!isRecord(json) || typeof json.formatVersion !== 'number') return undefined;
  const { formatVersion: version, ...session } = json;
  if (version > SESSION_VERSION) {
    throw new Error(
      `its picks were saved by a newer gpr (format ${version}; this one reads ${SESSION_VERSION}). ` +
        'Update gpr to open it.',
    );
  }
  const { savedAt, work, reading } = session;
  const whole =
    typeof savedAt === 'number' &&
    isRecord(work) &&
    [work.settings, reading].every(isRecord) &&
    [work.steps, work.layers].every((list) => Array.isArray(list) && list.every(isRecord));
  return whole ? (session as unknown as Session) : undefined;
}

/** An id for a step or a layer. `randomUUID` is absent from a site that is served without TLS. */
export function newId(): string {
  return crypto.getRandomValues(new Uint32Array(2)).join('-');
}

function jsonOf(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}
