import { useSignalEffect } from '@preact/signals';
import type { JSX } from 'preact';
import { display, result, view } from '../state/store';
import { drawLayers } from './draw-picks';
import { feeds } from './feed';
import { centreOn, zoom } from './navigation';
import { useCanvas } from './use-canvas';
import { pointAt, shareOf, wholeView } from './viewport';

/** Taller than the strip, because it also stands in for the main picture during a quick pan. */
const PICTURE_SIZE = { width: 1024, height: 256 };

/** The whole profile in a strip, with a box round the part on show. Dragging moves the box. */
export function Overview(): JSX.Element {
  const { canvas } = useCanvas((context, { width, height, scale }) => {
    const { profile } = result.value!;
    const sheet = { context, area: { left: 0, top: 0, width, height }, view: wholeView(profile) };
    context.imageSmoothingQuality = 'high';
    feeds.overview.draw(context, sheet.view, sheet.area);
    drawLayers({ ...sheet, scale: scale / 2 }, profile);
  });

  useSignalEffect(() => {
    // The main picture comes first.
    const look = feeds.after.frames.value.length > 0 && feeds.after.look;
    const { revision, profile } = result.value!;
    if (feeds.after.progress.value !== undefined || !look || !look.startsWith(`${revision},`))
      return;
    const wish = { revision, extent: profile, view: wholeView(profile), size: PICTURE_SIZE };
    feeds.overview.show({ ...display.value, ...wish });
  });

  function follow(event: PointerEvent): void {
    if (event.buttons !== 1) return;
    const strip = canvas.current!;
    strip.setPointerCapture(event.pointerId);
    const share = { x: event.offsetX / strip.clientWidth, y: event.offsetY / strip.clientHeight };
    centreOn(pointAt(wholeView(result.value!.profile), share));
  }

  return (
    <div class="overview">
      <canvas
        ref={canvas}
        role="img"
        aria-label="Overview of the whole profile"
        onPointerDown={follow}
        onPointerMove={follow}
        onWheel={({ deltaY }) => zoom(deltaY < 0 ? 1.25 : 0.8, 'across', { x: 0.5, y: 0.5 })}
      />
      <ViewBox />
    </div>
  );
}

function ViewBox(): JSX.Element {
  const whole = wholeView(result.value!.profile);
  const { left, right, top, bottom } = view.value;
  const from = shareOf(whole, { trace: left, sample: top });
  const to = shareOf(whole, { trace: right, sample: bottom });
  const inset = [from.y, 1 - to.x, 1 - to.y, from.x].map((share) => `${100 * share}%`).join(' ');
  return <div class="view-box" style={{ inset }} />;
}
