import type { MapGrid } from './map-grid';

const [MODEL_PROJECTED, PIXEL_IS_AREA] = [1, 1];

/** A grid as a float32 GeoTIFF whose empty cells are NaN. A local frame gets no coordinate system. */
export async function encodeGeoTiff(grid: MapGrid): Promise<Uint8Array> {
  const { writeArrayBuffer } = await import('geotiff');
  const { epsg } = grid.frame;
  const buffer = writeArrayBuffer(grid.values, {
    width: grid.columns,
    height: grid.rows,
    ModelPixelScale: [grid.cellM, grid.cellM, 0],
    ModelTiepoint: [0, 0, 0, grid.leftM, grid.topM, 0],
    GTModelTypeGeoKey: epsg === undefined ? undefined : MODEL_PROJECTED,
    GTRasterTypeGeoKey: PIXEL_IS_AREA,
    // The key must be there even if undefined, or the writer spreads the grid over the globe.
    ProjectedCSTypeGeoKey: epsg,
    GDAL_NODATA: 'nan',
  });
  return new Uint8Array(buffer);
}
