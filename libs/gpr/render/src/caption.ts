import { LONGEST_TEXT } from './style';

/** In units of the layout. Lines are broken before there is a canvas, so a character's width is assumed. */
export const CAPTION = { size: 11, lineHeight: 15, characterWidth: 6.2 };

/** Breaks a caption to fit a box. What the box cannot hold gives way to an ellipsis. */
export function captionLines(caption: string, width: number, height: number): string[] {
  const length = Math.max(1, Math.min(LONGEST_TEXT, Math.floor(width / CAPTION.characterWidth)));
  const lines: string[] = [];
  let rest = caption.trim();
  while (rest.length > length && (lines.length + 2) * CAPTION.lineHeight <= height) {
    const end = lineEnd(rest, length);
    lines.push(rest.slice(0, end).trimEnd());
    rest = rest.slice(end).trimStart();
  }
  if (rest === '') return lines;
  return [...lines, rest.length > length ? `${rest.slice(0, length - 1).trimEnd()}…` : rest];
}

/** At a wide gap, as between steps; else between words; else after one of a step's parameters. */
function lineEnd(text: string, length: number): number {
  const ends = [
    text.lastIndexOf('  ', length),
    text.lastIndexOf(' ', length),
    text.lastIndexOf(',', length - 1) + 1,
  ];
  return ends.find((end) => end > 0) ?? length;
}
