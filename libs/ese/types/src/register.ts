import type { TaskRegistry } from '@tasks/registry';
import type { ValueClass } from '@tasks/validate';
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

/** Teaches a task registry the ENVI and Esri object types. */
export function registerEseTypes(registry: Pick<TaskRegistry, 'addClass'>): void {
  const add = (type: string, hydrate: ValueClass['hydrate']): void =>
    registry.addClass(type, { hydrate });

  registry.addClass('ENVIRASTER', rasterClass);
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
