/** A browser's 2-D canvas context, or one that behaves like it. */
export type DrawingContext = Pick<
  CanvasRenderingContext2D,
  | 'arc'
  | 'beginPath'
  | 'clip'
  | 'createImageData'
  | 'fill'
  | 'fillRect'
  | 'fillStyle'
  | 'fillText'
  | 'font'
  | 'globalAlpha'
  | 'lineCap'
  | 'lineJoin'
  | 'lineTo'
  | 'lineWidth'
  | 'measureText'
  | 'moveTo'
  | 'putImageData'
  | 'rect'
  | 'restore'
  | 'rotate'
  | 'save'
  | 'stroke'
  | 'strokeRect'
  | 'strokeStyle'
  | 'textAlign'
  | 'textBaseline'
  | 'translate'
>;

/** Colours are `#rrggbb`. */
export interface Theme {
  background: string;
  text: string;
  faintText: string;
  noData: string;
  fontFamily: string;
}

export const paperTheme: Theme = {
  background: '#ffffff',
  text: '#1b1f24',
  faintText: '#59636e',
  noData: '#ffffff',
  fontFamily: 'Inter, system-ui, sans-serif',
};

/** What every part of a figure is drawn with. */
export interface Pen {
  context: DrawingContext;
  theme: Theme;
  /** Canvas pixels to one unit of the layout, in which text is 13 high. */
  scale: number;
}

export interface TextStyle {
  size?: number;
  bold?: boolean;
  faint?: boolean;
  align?: CanvasTextAlign;
  /** Reads from the bottom up. */
  turned?: boolean;
  /** In canvas pixels. Longer text ends in an ellipsis. */
  maxWidth?: number;
}

/** In characters: the most of one line that is drawn. */
export const LONGEST_TEXT = 300;

/** Writes one line, centred on `y`. */
export function drawText(pen: Pen, text: string, x: number, y: number, style: TextStyle): void {
  const { context, theme } = pen;
  const shown = shorten(pen, text, style);
  context.save();
  context.font = fontOf(pen, style);
  context.fillStyle = style.faint ? theme.faintText : theme.text;
  context.textAlign = style.align ?? 'center';
  context.textBaseline = 'alphabetic';
  context.translate(x, y);
  if (style.turned) context.rotate(-Math.PI / 2);
  // Canvases disagree on where the middle baseline is, but not on the height of digits.
  context.fillText(shown, 0, 0.36 * (style.size ?? 13) * pen.scale);
  context.restore();
}

export function textWidth(pen: Pen, text: string, style: TextStyle = {}): number {
  pen.context.font = fontOf(pen, style);
  return pen.context.measureText(text).width;
}

/** The width of frames and ticks, in whole pixels so that they are sharp. */
export function hairline({ scale }: Pen): number {
  return Math.max(1, Math.floor(scale));
}

function fontOf({ theme, scale }: Pen, { size = 13, bold }: TextStyle): string {
  return `${bold ? 600 : 400} ${(size * scale).toFixed(1)}px ${theme.fontFamily}`;
}

function shorten(pen: Pen, text: string, style: TextStyle): string {
  const { maxWidth = Infinity } = style;
  const line = text.slice(0, LONGEST_TEXT).replace(/\p{Cc}/gu, ' ');
  let shown = line;
  for (let kept = line.length - 1; kept > 0 && textWidth(pen, shown, style) > maxWidth; kept--) {
    shown = `${line.slice(0, kept).trimEnd()}…`;
  }
  return shown;
}
