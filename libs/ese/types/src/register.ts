import type { ClassContext, ValueClass } from '@tasks/validate';
import type { DataContext } from './files/context';
import { locateAnyUrl, readFileObject } from './files/file-object';
import { readCoordSys } from './geo/coord-sys';
import { readGridDefinition } from './geo/grid-definition';
import { readSpatialRef, spatialRefFactories } from './geo/spatial-ref';
import { rasterClass } from './raster/raster-class';

const fileFactories = {
  ENVIROI: 'URLROI',
  ENVIVECTOR: 'URLVector',
  ENVIGCPSET: 'GCPSet',
  ENVISPECTRALLIBRARY: 'SpectralLibrary',
  ENVITIEPOINTSET: 'TiePointSet',
};

const typesWithUrl = ['ENVIRASTERSERIES', 'GPDATAFILE', 'GPRASTERDATA', 'GPRASTERDATALAYER'];

/**
 * Teaches a task registry the ENVI and Esri object types.
 *
 * @param remote How URLs are opened. Default: over HTTP or FTP.
 */
export function registerEseTypes(
  registry: { addClass(type: string, valueClass: ValueClass): unknown },
  remote: Pick<DataContext, 'openRemote'> = {},
): void {
  const reach = (context: ClassContext): ClassContext => ({ ...context, ...remote });
  const add = (type: string, hydrate: ValueClass['hydrate']): unknown =>
    registry.addClass(type, { hydrate });

  registry.addClass('ENVIRASTER', {
    ...rasterClass,
    hydrate: (form, context) => rasterClass.hydrate(form, reach(context)),
  });
  add('ENVICOORDSYS', readCoordSys);
  add('ENVIGRIDDEFINITION', readGridDefinition);
  for (const factory of spatialRefFactories) {
    add(`ENVI${factory.toUpperCase()}`, (form) => readSpatialRef(form, [factory]));
  }
  for (const [type, factory] of Object.entries(fileFactories)) {
    add(type, (form, context) => readFileObject(form, type, factory, context));
  }
  for (const type of typesWithUrl) add(type, locateAnyUrl);
}
