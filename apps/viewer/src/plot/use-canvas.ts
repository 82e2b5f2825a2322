import { computed, useSignal, useSignalEffect, type ReadonlySignal } from '@preact/signals';
import { theme, tokenColour } from '@web/ui';
import type { RefObject } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import type { Size } from './grid';

/** A canvas's size in its own pixels, of which there are `scale` to a CSS pixel. */
export interface Surface extends Size {
  scale: number;
}

/** The theme's colours, for drawing. */
export const inks = computed(() => ({
  theme: theme.value,
  background: tokenColour('--surface'),
  text: tokenColour('--ink-soft'),
  strong: tokenColour('--ink'),
  faint: tokenColour('--line-strong'),
  accent: tokenColour('--accent'),
}));

/**
 * A canvas that fills its box at the screen's density. `draw` runs again, at most once a frame,
 * whenever a signal that it read has changed.
 */
export function useCanvas(draw: (context: CanvasRenderingContext2D, surface: Surface) => void): {
  canvas: RefObject<HTMLCanvasElement | null>;
  surface: ReadonlySignal<Surface | undefined>;
} {
  const canvas = useRef<HTMLCanvasElement>(null);
  const surface = useSignal<Surface>();
  useLayoutEffect(() => {
    const element = canvas.current!;
    const measure = (): void => {
      const scale = devicePixelRatio;
      const { clientWidth, clientHeight } = element;
      const size = {
        width: Math.round(clientWidth * scale),
        height: Math.round(clientHeight * scale),
      };
      surface.value = size.width > 0 && size.height > 0 ? { ...size, scale } : undefined;
    };
    // The observer first reports a frame later, which the worker can use for the picture.
    measure();
    const observer = new ResizeObserver(measure);
    observer.observe(element);
    return () => observer.disconnect();
  }, [surface]);
  useSignalEffect(() => {
    const [size, element] = [surface.value, canvas.current];
    const context = element?.getContext('2d');
    if (!size || !element || !context) return;
    if (element.width !== size.width) element.width = size.width;
    if (element.height !== size.height) element.height = size.height;
    context.reset();
    draw(context, size);
  });
  return { canvas, surface };
}
