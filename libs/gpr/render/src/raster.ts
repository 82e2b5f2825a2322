/** Values on a regular grid, row after row from the top. NaN is no data. */
export interface Raster {
  columns: number;
  rows: number;
  values: Float32Array | Float64Array;
}

export interface Rectangle {
  left: number;
  top: number;
  width: number;
  height: number;
}

/** A part of a profile. Trace j covers j to j + 1 in it, and likewise each sample. */
export interface ProfileWindow {
  firstTrace: number;
  traces: number;
  firstSample: number;
  samples: number;
}

/** A window of a profile, reduced to no more columns and rows than there are pixels for it. */
export interface ProfileImage extends Raster {
  window: ProfileWindow;
}
