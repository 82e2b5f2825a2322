import { createRequire } from 'node:module';
import type { DrawingContext, Theme } from '../style';

/** The font comes in one file for each script, and each must be a family of its own. */
const SCRIPTS = ['latin', 'latin-ext', 'greek', 'cyrillic'];
const WEIGHTS = ['400', '600'];

const familyOf = (script: string): string => `gpr-inter-${script}`;

/** The bundled font, so that a figure is the same on a machine that has no fonts. */
export const pngTheme: Partial<Theme> = {
  fontFamily: [...SCRIPTS.map((script) => `"${familyOf(script)}"`), 'sans-serif'].join(', '),
};

/** Lends a canvas to `draw`, and returns the PNG file's bytes. */
export async function drawPng(
  { width, height }: { width: number; height: number },
  draw: (context: DrawingContext) => void,
): Promise<Uint8Array> {
  const { createCanvas, GlobalFonts } = await import('@napi-rs/canvas');
  const require = createRequire(import.meta.url);
  for (const script of SCRIPTS.filter((name) => !GlobalFonts.has(familyOf(name)))) {
    for (const weight of WEIGHTS) {
      const file = require.resolve(
        `@fontsource/inter/files/inter-${script}-${weight}-normal.woff2`,
      );
      GlobalFonts.registerFromPath(file, familyOf(script), { weight });
    }
  }
  const canvas = createCanvas(width, height);
  draw(canvas.getContext('2d') as unknown as DrawingContext);
  return canvas.encode('png');
}
