const POWERS_OF_TEN = [1, 10, 100, 1e3, 1e4, 1e5, 1e6, 1e7];
/** Past this, or this close to a tie, scaling by a power of ten could tip the rounding. */
const [LARGEST_SCALED, NEAR_TIE] = [2e9, 1e-6];
const LONGEST_NUMBER = 16;
const [MINUS, POINT, ZERO] = [45, 46, 48];

/** Builds text from numbers without making a string for each, which a million lines cannot afford. */
export class TextBuffer {
  /** In bytes. */
  length = 0;
  private bytes = new Uint8Array(1 << 10);

  text(text: string): this {
    this.reserve(3 * text.length);
    for (let index = 0; index < text.length; index++) {
      const code = text.charCodeAt(index);
      if (code > 127) return this.encode(text.slice(index));
      this.bytes[this.length++] = code;
    }
    return this;
  }

  /** What `toFixed` gives for 1 to 7 decimals, but with no sign on a zero. */
  fixed(value: number, decimals: number): this {
    const scaled = Math.abs(value) * POWERS_OF_TEN[decimals]!;
    const nearest = Math.round(scaled);
    if (!(scaled < LARGEST_SCALED) || Math.abs(scaled - nearest) > 0.5 - NEAR_TIE) {
      return this.text(value.toFixed(decimals).replace(/^-(?=[0.]+$)/, ''));
    }
    this.reserve(LONGEST_NUMBER);
    const { bytes } = this;
    let units = nearest | 0;
    if (value < 0 && units > 0) bytes[this.length++] = MINUS;
    let digits = decimals + 1;
    for (let limit = 10 * POWERS_OF_TEN[decimals]!; limit <= units; limit *= 10) digits++;
    let at = (this.length += digits + 1);
    for (let digit = 0; digit < digits; digit++) {
      if (digit === decimals) bytes[--at] = POINT;
      const rest = (units / 10) | 0;
      bytes[--at] = ZERO + units - 10 * rest;
      units = rest;
    }
    return this;
  }

  /** As {@link fixed}, without trailing zeros. */
  trimmed(value: number, decimals: number): this {
    this.fixed(value, decimals);
    while (this.bytes[this.length - 1] === ZERO) this.length--;
    if (this.bytes[this.length - 1] === POINT) this.length--;
    return this;
  }

  /** Returns the text so far, and starts afresh. */
  take(): string {
    return new TextDecoder().decode(this.takeBytes());
  }

  /** The same as UTF-8. */
  takeBytes(): Uint8Array {
    const bytes = this.bytes.slice(0, this.length);
    this.length = 0;
    return bytes;
  }

  private encode(text: string): this {
    this.length += new TextEncoder().encodeInto(text, this.bytes.subarray(this.length)).written;
    return this;
  }

  private reserve(more: number): void {
    if (this.length + more <= this.bytes.length) return;
    const larger = new Uint8Array(2 * (this.length + more));
    larger.set(this.bytes);
    this.bytes = larger;
  }
}
