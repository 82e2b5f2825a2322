// Stored samples to float32. Each loop reads `count` little-endian values and adds `bias`.

/** Reverses the bytes of each value of `width` bytes (2, 4 or 8), in place. */
export function swapBytes(at: usize, bytes: usize, width: i32): void {
  const identity = i8x16(0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15);
  const order = v128.xor(identity, i8x16.splat(<i8>(width - 1)));
  for (const end = at + bytes; at < end; at += 16) {
    v128.store(at, i8x16.swizzle(v128.load(at), order));
  }
}

export function decodeInt16(from: usize, to: usize, count: usize): void {
  for (const end = to + count * 4; to < end; from += 16, to += 32) {
    v128.store(to, f32x4.convert_i32x4_s(v128.load16x4_s(from)));
    v128.store(to, f32x4.convert_i32x4_s(v128.load16x4_s(from, 8)), 16);
  }
}
