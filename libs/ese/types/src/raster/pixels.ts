/** Each pixel type, with its array and its code in ENVI headers. */
export const pixelTypes = {
  uint8: { array: Uint8Array, code: 1 },
  int16: { array: Int16Array, code: 2 },
  int32: { array: Int32Array, code: 3 },
  float32: { array: Float32Array, code: 4 },
  float64: { array: Float64Array, code: 5 },
  uint16: { array: Uint16Array, code: 12 },
  uint32: { array: Uint32Array, code: 13 },
} as const;

export type PixelType = keyof typeof pixelTypes;

/** One band's pixels, row after row. */
export type Pixels =
  Uint8Array | Int16Array | Uint16Array | Int32Array | Uint32Array | Float32Array | Float64Array;

export function newPixels(type: PixelType, length: number): Pixels {
  return new pixelTypes[type].array(length);
}

/** The values as an array of the type: the same array where it already is one. */
export function castPixels(type: PixelType, values: ArrayLike<number>): Pixels {
  const { array } = pixelTypes[type];
  return values instanceof array ? values : new array(values);
}

/** The smallest floating-point type that holds every value of the types. */
export function floatType(...types: PixelType[]): PixelType {
  const isWide = (type: PixelType): boolean => /^u?int32|float64/.test(type);
  return types.some(isWide) ? 'float64' : 'float32';
}

export function bytesOf(view: ArrayBufferView): Uint8Array {
  return new Uint8Array(view.buffer, view.byteOffset, view.byteLength);
}
