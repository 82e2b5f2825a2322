import type { Kernels } from './kernels';
import { moduleBase64 } from './module.generated';

/** A byte offset in a workspace's memory. */
export type Address = number;

const PAGE_BYTES = 65_536;
const MAX_BYTES = 2 ** 31;
/** The module's own constants live below this. */
const RESERVED_BYTES = 16_384;
/** Loops work in whole vectors, so they may run this far past the end of an allocation. */
const SLACK_BYTES = 64;
/** Growing is slow, and memory that is never touched costs nothing. */
const SPARE_BYTES = 4 * 1024 * 1024;

let compiled: WebAssembly.Module | undefined;

export class MemoryLimitError extends RangeError {
  readonly code = 'over-limit';

  constructor() {
    super('It needs more than the limit of 2 GB of working memory.');
  }
}

/** One instance of the kernels with its own memory, which is freed when it is dropped. */
export class Workspace {
  readonly kernels: Kernels;
  readonly #memory = new WebAssembly.Memory({ initial: 1 });
  #used = RESERVED_BYTES;

  constructor() {
    compiled ??= new WebAssembly.Module(decodeBase64(moduleBase64));
    const instance = new WebAssembly.Instance(compiled, { env: { memory: this.#memory } });
    this.kernels = instance.exports as unknown as Kernels;
  }

  /** Reserves zeroed, aligned bytes. Earlier views may die, so allocate before taking any. */
  allocate(bytes: number): Address {
    const address = this.#used;
    const end = address + Math.ceil(bytes / 64) * 64 + SLACK_BYTES;
    if (end > MAX_BYTES) throw new MemoryLimitError();
    const missing = end - this.#memory.buffer.byteLength;
    if (missing > 0)
      this.#memory.grow(
        Math.ceil(Math.min(missing + SPARE_BYTES, MAX_BYTES - end + missing) / PAGE_BYTES),
      );
    this.#used = end;
    return address;
  }

  copy(from: Address, to: Address, bytes: number): void {
    new Uint8Array(this.#memory.buffer).copyWithin(to, from, from + bytes);
  }

  /** Zeroes the bytes from `start` up to `end`. */
  clear(start: Address, end: Address): void {
    new Uint8Array(this.#memory.buffer).fill(0, start, end);
  }

  bytes(address: Address, length: number): Uint8Array<ArrayBuffer> {
    return new Uint8Array(this.#memory.buffer, address, length);
  }

  floats(address: Address, length: number): Float32Array<ArrayBuffer> {
    return new Float32Array(this.#memory.buffer, address, length);
  }

  doubles(address: Address, length: number): Float64Array<ArrayBuffer> {
    return new Float64Array(this.#memory.buffer, address, length);
  }
}

function decodeBase64(text: string): Uint8Array<ArrayBuffer> {
  // Node's own decoder saves milliseconds at every start.
  if ('Buffer' in globalThis) return Buffer.from(text, 'base64');
  const binary = atob(text);
  const bytes = new Uint8Array(binary.length);
  for (let i = 0; i < bytes.length; i++) bytes[i] = binary.charCodeAt(i);
  return bytes;
}
