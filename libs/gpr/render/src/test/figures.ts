import { createCanvas, loadImage } from '@napi-rs/canvas';

/** A radargram whose amplitudes are `value(trace, sample)`. */
export function radargram(traces, samples, value, rest = {}) {
  const data = new Float32Array(traces * samples);
  for (let j = 0; j < traces; j++) {
    for (let i = 0; i < samples; i++) data[j * samples + i] = value(j, i);
  }
  return { data, samples, traces, sampleIntervalNs: 0.1, ...rest };
}

/** A real canvas that also keeps the text written on it. */
export function recordingCanvas(width, height) {
  const context = createCanvas(width, height).getContext('2d');
  const texts = [];
  const fillText = context.fillText.bind(context);
  context.fillText = (text, x, y) => {
    const { e, f } = context.getTransform();
    texts.push({ text, x: e, y: f });
    fillText(text, x, y);
  };
  const pixel = (x, y) => [...context.getImageData(x, y, 1, 1).data].slice(0, 3);
  return { context, texts, pixel, words: () => texts.map(({ text }) => text) };
}

export async function pngSize(bytes) {
  const { width, height } = await loadImage(bytes);
  return [width, height];
}
