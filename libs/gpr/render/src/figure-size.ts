import { GprError } from '@gpr/core';

export interface FigureSize {
  /** In pixels. Default: 1800. */
  width?: number;
  /** In pixels. Default: 1000, or less for a narrow figure. */
  height?: number;
}

const LEAST = { width: 200, height: 120 };
const MOST_SIDE = 16_384;
const MOST_PIXELS = 50_000_000;

/** A legal size, with text and lines in proportion to it. */
export function resolveSize({ width = 1800, ...size }: FigureSize): Required<FigureSize> & {
  scale: number;
} {
  const { height = Math.max(LEAST.height, Math.min(1000, Math.round(width / 1.8))) } = size;
  checkSide('width', width);
  checkSide('height', height);
  if (width * height > MOST_PIXELS) {
    throw new GprError(
      'bad-parameter',
      `A figure of ${width} × ${height} is over the limit of ${MOST_PIXELS / 1e6} million pixels.`,
    );
  }
  const inProportion = Math.min(width / 1150, height / 600);
  const legible = Math.min(0.9, width / 480, height / 260);
  return { width, height, scale: Math.max(inProportion, legible) };
}

function checkSide(side: keyof typeof LEAST, pixels: number): void {
  if (Number.isInteger(pixels) && pixels >= LEAST[side] && pixels <= MOST_SIDE) return;
  throw new GprError(
    'bad-parameter',
    `A figure's ${side} must be ${LEAST[side]} to ${MOST_SIDE} whole pixels, but is ${pixels}.`,
  );
}
