import { outputName } from '@gpr/batch/browser';
import type { EncodedProfile } from '@gpr/formats/browser';
import {
  formatLayersCsv,
  formatLayersXml,
  locatePoints,
  xyzText,
  type XyzFormat,
} from '@gpr/layers/browser';
import {
  drawFigure,
  resolveSize,
  type FigureOptions,
  type ProfileWindow,
} from '@gpr/render/browser';
import type { Processing } from '../engine/exporter';
import { pickedLayers } from '../picks/layers';
import { depth, measured } from '../state/scales';
import { display, opened, result, view } from '../state/store';
import { inWorker, type Run } from './in-worker';

/** The files of an export, and what the user should know of them. */
export type Output = EncodedProfile;

export type FigureStyle = Pick<FigureOptions, 'colorMap' | 'contrast' | 'depth'>;

export function pointsOutput(format: XyzFormat): Output {
  const picked = {
    name: opened.value!.entry.path,
    profile: measured.value!,
    layers: pickedLayers.value,
  };
  const located = locatePoints([picked], depth.value!.value!.options);
  const file = new File([...xyzText(located, format)], named(`{stem}.${format}`));
  return { files: [file], warnings: located.warnings };
}

export function layersOutput(format: 'csv' | 'xml'): Output {
  const text = { csv: formatLayersCsv, xml: formatLayersXml }[format](pickedLayers.value);
  return { files: [new File([text], named(`{stem}-picks.${format}`))], warnings: [] };
}

export function dataOutput(extension: string, run: Run): Promise<Output> {
  return encoded(currentJob(), named(`{stem}-processed${extension}`), run);
}

/** The figure of the whole profile, or of the part that is on screen. */
export async function figureOutput(part: 'whole' | 'view', run: Run): Promise<Output> {
  const window = part === 'view' ? windowOnScreen() : undefined;
  const page = { ...figureStyle(), ...resolveSize({}), title: opened.value!.entry.name };
  const job = currentJob();
  const { image } = await inWorker(run, (remote, tell) =>
    remote.reduce(job, { ...page, window }, tell),
  );
  const canvas = new OffscreenCanvas(page.width, page.height);
  await document.fonts.load('600 13px Inter');
  drawFigure(canvas.getContext('2d')!, measured.value!, image, {
    ...page,
    layers: pickedLayers.value,
  });
  return { files: [new File([await canvas.convertToBlob()], named('{stem}.png'))], warnings: [] };
}

export function encoded(job: Processing, name: string, run: Run): Promise<Output> {
  return inWorker(run, (remote, tell) => remote.encode(job, name, tell));
}

export function figureStyle(): FigureStyle {
  const { colorMap, contrast } = display.value;
  return { colorMap, contrast, depth: depth.value?.value?.options };
}

/** A file name made from the open profile's. */
export function named(pattern: string): string {
  return outputName(pattern, opened.value!.entry.name, 1);
}

function currentJob(): Processing {
  const { entry, reading } = opened.value!;
  return { entry, reading, steps: result.value!.calls };
}

function windowOnScreen(): ProfileWindow {
  const { left, right, top, bottom } = view.value;
  const edge = (place: number): number => Math.round(place + 0.5);
  const [firstTrace, firstSample] = [edge(left), edge(top)];
  return {
    firstTrace,
    traces: edge(right) - firstTrace,
    firstSample,
    samples: edge(bottom) - firstSample,
  };
}
