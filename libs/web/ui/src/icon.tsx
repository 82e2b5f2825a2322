import type { JSX } from 'preact';

const ring = 'M8 1.75a6.25 6.25 0 1 0 0 12.5a6.25 6.25 0 0 0 0-12.5';

/** Strokes on a 16 × 16 grid. */
const paths = {
  add: 'M8 3v10M3 8h10',
  check: 'M3 8.5l3.5 3.5L13 4.5',
  close: 'M4 4l8 8M12 4l-8 8',
  columns: 'M2 3h12v10H2zM6 3v10M10 3v10',
  compare: 'M2 3h12v10H2zM8 1.5v13',
  copy: 'M5.5 5.5h8v8h-8zM10.5 3V2.5h-8v8H3',
  down: 'M4 6l4 4l4-4',
  download: 'M8 2v8M4.5 7L8 10.5L11.5 7M2.5 13.5h11',
  edit: 'M2.5 13.5l.7-3.2l7.6-7.6l2.5 2.5l-7.6 7.6zM9 4.5L11.5 7',
  erase: 'M6 13.5L2 9.5l7-7l5 5l-6 6zM5.5 6l5 5M8 13.5h6',
  error: `${ring}M8 4.75v3.75M8 11v.1`,
  file: 'M3.5 2h5.5l3.5 3.5V14h-9zM9 2v3.5h3.5',
  first: 'M4 4v8M12 4L8 8l4 4',
  fit: 'M2.5 6V2.5H6M10 2.5h3.5V6M13.5 10v3.5H10M6 13.5H2.5V10',
  folder: 'M2 13V3h4l1.5 2H14v8z',
  help: `${ring}M6.2 6.3a1.85 1.85 0 1 1 2.7 1.6C8.3 8.2 8 8.5 8 9M8 11.3v.1`,
  hyperbola: 'M1.5 13C4.5 9.5 6 3.5 8 3.5s3.5 6 6.5 9.5',
  info: `${ring}M8 7.5v3.75M8 5v.1`,
  last: 'M12 4v8M4 4l4 4l-4 4',
  left: 'M10 4L6 8l4 4',
  lock: 'M3.5 7.5h9v6h-9zM5.5 7.5V5a2.5 2.5 0 0 1 5 0v2.5',
  minus: 'M3 8h10',
  moon: 'M13.5 9.5A6 6 0 0 1 6.5 2.5a5.7 5.7 0 1 0 7 7z',
  move: 'M8 1.5v13M1.5 8h13M6 3.5l2-2l2 2M6 12.5l2 2l2-2M3.5 6l-2 2l2 2M12.5 6l2 2l-2 2',
  polyline: 'M2 12l4-7l4 5l4-6',
  print: 'M4.5 5.5V2h7v3.5M4.5 11.5H2v-6h12v6h-2.5M4.5 9h7v5h-7z',
  redo: 'M10.5 3l3 3l-3 3M13.5 6H6a3.5 3.5 0 0 0 0 7h2',
  refresh: 'M13.5 2.5V6H10M13.2 6A5.5 5.5 0 1 0 13.2 10',
  right: 'M6 4l4 4l-4 4',
  service: 'M2 3h12v4H2zM2 9h12v4H2zM4.5 5h.1M4.5 11h.1',
  success: `${ring}M5.3 8.2l2 2l3.5-4`,
  sun: 'M8 5.25a2.75 2.75 0 1 0 0 5.5a2.75 2.75 0 0 0 0-5.5M8 1.5v1M8 13.5v1M1.5 8h1M13.5 8h1M3.4 3.4l.7.7M11.9 11.9l.7.7M3.4 12.6l.7-.7M11.9 4.1l.7-.7',
  trash: 'M2.5 4.5h11M6 4.5v-2h4v2M4 4.5l.5 9h7l.5-9',
  undo: 'M5.5 3l-3 3l3 3M2.5 6H10a3.5 3.5 0 0 1 0 7H8',
  up: 'M4 10l4-4l4 4',
  upload: 'M8 10.5v-8M4.5 5.5L8 2l3.5 3.5M2.5 13.5h11',
  warning: 'M8 2l6.5 11.5h-13zM8 6.5v3M8 11.5v.1',
  wave: 'M1.5 9C3 4 5 4 6.5 8s3.5 4 5 0c.7-1.8 1.8-2.5 3-2',
};

export type IconName = keyof typeof paths;

/** A picture beside or in place of a label. Screen readers skip it. */
export function Icon({ name }: { name: IconName }): JSX.Element {
  return (
    <svg class="icon" width="16" height="16" viewBox="0 0 16 16" aria-hidden="true">
      <path d={paths[name]} />
    </svg>
  );
}
