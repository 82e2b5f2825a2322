import type { Form } from '../form';
import { metadataOfBands, without } from '../raster/metadata';
import { floatType } from '../raster/pixels';
import { readValues, type Raster, type RasterSource } from '../raster/raster';

/** The bands of several rasters of one size, stacked in order. */
export function metaspectralRaster(form: Form, inputs: readonly Raster[]): RasterSource {
  const { columns, rows, dataType, spatialRef, metadata } = inputs[0]!;
  const odd = inputs.find((input) => input.columns !== columns || input.rows !== rows);
  if (odd) {
    form.fail(
      `"input_rasters" must be of one size, but the first is ${columns} × ${rows} and ` +
        `number ${inputs.indexOf(odd)} is ${odd.columns} × ${odd.rows}`,
    );
  }
  const bands = inputs.flatMap((raster) =>
    Array.from({ length: raster.bands }, (_, band) => ({
      raster,
      band,
      metadata: raster.metadata,
    })),
  );
  const agreeOn = (key: string): boolean =>
    inputs.every((input) => String(input.metadata[key]) === String(metadata[key]));
  const alike = agreeOn('data ignore value') && inputs.every((one) => one.dataType === dataType);
  return {
    columns,
    rows,
    bands: bands.length,
    dataType: alike ? dataType : floatType(...inputs.map((input) => input.dataType)),
    metadata: without(
      metadataOfBands(bands),
      ...(alike ? [] : ['data ignore value']),
      ...(agreeOn('wavelength units') ? [] : ['wavelength units', 'wavelength', 'fwhm']),
    ),
    spatialRef,
    read(window) {
      const { band, raster: input } = bands[window.band]!;
      return alike ? input.read({ ...window, band }) : readValues(input, { ...window, band });
    },
  };
}
