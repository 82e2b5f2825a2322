import type { MapGrid } from '@gpr/layers';

export function gridText({ columns, rows, cellM, frame }: MapGrid): string {
  const code = frame.epsg === undefined ? '' : `, EPSG:${frame.epsg}`;
  return `${columns} × ${rows} cells of ${cellM} m (${frame.name}${code})`;
}

export function gridJson({ columns, rows, cellM, leftM, topM, frame }: MapGrid): object {
  const place = { cell_meters: cellM, left_meters: leftM, top_meters: topM };
  return { columns, rows, ...place, epsg: frame.epsg ?? null };
}
