import type { EnviValue } from '@envi/header';

/** Keyed as in an ENVI header: `wavelength`, `band names`, `data ignore value`… */
export type Metadata = Readonly<Record<string, EnviValue>>;

/** Lists with one item for each band. */
export const bandKeys = [
  'band names',
  'wavelength',
  'fwhm',
  'bbl',
  'data gain values',
  'data offset values',
];

/** Fields of a header that describe the file's bytes, and so are never metadata. */
export const layoutKeys = [
  'samples',
  'lines',
  'bands',
  'header offset',
  'file type',
  'file compression',
  'data type',
  'interleave',
  'byte order',
];

export function bandList(metadata: Metadata, key: string): readonly (string | number)[] {
  const value = metadata[key] ?? [];
  return typeof value === 'object' ? value : [value];
}

export function without(metadata: Metadata, ...keys: string[]): Metadata {
  return Object.fromEntries(Object.entries(metadata).filter(([key]) => !keys.includes(key)));
}

/** The metadata of bands taken from rasters. A list is kept if every band has an item in it. */
export function metadataOfBands(bands: readonly { metadata: Metadata; band: number }[]): Metadata {
  const lists = bandKeys.flatMap((key) => {
    const items = bands.flatMap(({ metadata, band }) => bandList(metadata, key)[band] ?? []);
    return items.length === bands.length ? [[key, items] as const] : [];
  });
  const shared = without(bands[0]!.metadata, ...bandKeys, 'default bands');
  return { ...shared, ...Object.fromEntries(lists) };
}
