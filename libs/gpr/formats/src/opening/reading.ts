import { GprError, MAX_SAMPLES, type GprErrorCode } from '@gpr/core';
import { pathOf, type ByteSource, type FileRef } from '../bytes/byte-source';
import { findBeside, stemOf } from '../bytes/names';
import { MAX_HEADER_BYTES, MAX_LIST_BYTES, readWhole } from '../bytes/read-whole';
import { decodeText } from '../text/decode-text';
import { HeaderFields, type Field } from '../text/header-fields';
import { countOf } from '../text/numbers';
import type { OpenOptions } from './options';

/** One profile being opened: its files, the caller's options, and what is suspect so far. */
export class Reading {
  readonly warnings = new Set<string>();
  /** The paths of all that has been read, the data file first. */
  readonly files: Set<string>;
  /** Whether the file has our sidecar, which leaves nothing to detect or to search traces for. */
  hasSidecar = false;
  /** Whether the data ends before its last trace does. */
  isCutOff = false;

  constructor(
    readonly data: FileRef,
    readonly bytes: ByteSource,
    /** The format's own header, if it has one. */
    readonly header: FileRef | undefined,
    readonly options: OpenOptions<FileRef>,
  ) {
    this.files = new Set([pathOf(data)]);
  }

  readonly warn = (warning: string): void => {
    this.warnings.add(warning);
  };

  /** Whether to make a pass over all traces for what only their own headers hold. */
  get scansTraces(): boolean {
    return !this.hasSidecar && !this.options.headersOnly;
  }

  fault(message: string, code: GprErrorCode = 'bad-file'): GprError {
    return new GprError(code, message, { file: pathOf(this.data) });
  }

  read(file: FileRef, maxBytes = MAX_LIST_BYTES): Promise<Uint8Array> {
    this.files.add(pathOf(file));
    return readWhole(file, maxBytes);
  }

  async headerText(file = this.header!): Promise<string> {
    return decodeText(await this.read(file, MAX_HEADER_BYTES));
  }

  async fields(split: (text: string) => Field[], file = this.header!): Promise<HeaderFields> {
    return new HeaderFields(split(await this.headerText(file)), pathOf(file), this.warn);
  }

  /** Finds a sidecar beside the data, or else beside a header that lies elsewhere. */
  async find(extensions: readonly string[]): Promise<FileRef | undefined> {
    const { data, header } = this;
    const found = await findBeside(data, extensions);
    // A header with another stem is borrowed from another line, whose sidecars do not apply.
    const moved =
      header && header.folder !== data.folder && stemOf(header.name) === stemOf(data.name);
    return found ?? (moved ? findBeside(header, extensions) : undefined);
  }

  /** Parses a sidecar that the profile can do without: if it is bad, that is only a warning. */
  async optional<T>(
    file: FileRef | undefined,
    parse: (bytes: Uint8Array, name: string) => T | Promise<T>,
  ): Promise<T | undefined> {
    if (!file) return undefined;
    try {
      return await parse(await this.read(file), file.name);
    } catch (error) {
      if (!(error instanceof GprError)) throw error;
      this.warn(`${error.message} The profile is opened without it.`);
      return undefined;
    }
  }

  /** The channel that was asked for, if the file has it. */
  channel(channels: number): number {
    const { channel = 0 } = this.options;
    if (channel < channels) return channel;
    const has = channels === 1 ? 'only channel 0' : `channels 0 to ${channels - 1}`;
    throw this.fault(`There is no channel ${channel}: the file has ${has}.`, 'bad-parameter');
  }

  checkSamples(samples: number): void {
    if (samples === 0) throw this.fault('The header says that a trace has no samples.');
    if (samples <= MAX_SAMPLES) return;
    throw this.fault(
      `The header claims ${samples} samples a trace, over the limit of ${MAX_SAMPLES}. ` +
        'It is probably damaged.',
      'over-limit',
    );
  }

  /** The whole traces from `offset` on, with a warning if that is not what the header states. */
  countTraces(sizes: { samples: number; offset: number; stride: number; stated?: number }): number {
    const { samples, offset, stride, stated } = sizes;
    this.checkSamples(samples);
    const available = Math.max(0, this.bytes.size - offset);
    const [traces, spare] = [Math.floor(available / stride), available % stride];
    if (traces === 0) {
      throw this.fault(
        `It holds no whole trace: one of ${samples} samples takes ${stride} bytes, and there ` +
          `are ${available}. It is cut short, or its header is wrong.`,
      );
    }
    this.isCutOff = spare > 0 || traces < (stated ?? 0);
    const held = `the file holds ${countOf(traces, 'whole trace')}`;
    const rest = spare > 0 ? ` and ${countOf(spare, 'byte')} more, which are left out` : '';
    if (stated !== undefined && stated !== traces) {
      this.warn(`The header says ${countOf(stated, 'trace')}, but ${held}${rest}.`);
    } else if (spare > 0) {
      this.warn(`The recording ends in the middle of trace ${traces + 1}: ${held}${rest}.`);
    }
    return traces;
  }
}
