/** The ports that a node has: these names, or any name at all. */
export type Ports = readonly string[] | 'any';

export interface NodeKind {
  inputs: Ports;
  outputs: Ports;
  /** What its nodes are called in a `.model` file, before their number. */
  prefix: string;
  /** Its display name there, where that is fixed. */
  title?: string;
  /** Whether the file gives it a `revision`. */
  revised?: true;
  /** For a source of data: the type that its `uris` or `datasets` are opened as. */
  opens?: string;
}

/** The port of `view` and `datamanager` that takes each family of types. */
export const displayPorts = new Map([
  ['ENVIRASTER', 'input_raster'],
  ['ENVIVECTOR', 'input_vector'],
  ['ENVIRASTERSERIES', 'input_raster_series'],
  ['ENVIANNOTATIONSET', 'input_annotation_set'],
  ['ENVIPOINTCLOUD', 'input_point_cloud'],
  ['STRING', 'input_string'],
  ['NUMBER', 'input_number'],
]);

/** The `data_type` of `arrayvalues`, with the type that each stands for. */
export const valueTypes = new Map([
  ['String', 'STRING'],
  ['Integer', 'INT'],
  ['Unsigned Integer', 'UINT'],
  ['Long Integer', 'LONG'],
  ['Float', 'FLOAT'],
  ['Double', 'DOUBLE'],
]);

/** From top to bottom, as they are laid out. */
export const sinkTypes = ['outputparameters', 'datamanager', 'view'];

const shown = [...displayPorts.values()];
const revised = true;
const source = (prefix: string, opens?: string): NodeKind => ({
  inputs: [],
  outputs: [''],
  prefix,
  ...(opens !== undefined && { opens }),
});

/** The ports of tasks and of `inputparameters` are `any` here, and narrowed by their parameters. */
export const nodeKinds = new Map<string, NodeKind>(
  Object.entries<NodeKind>({
    inputparameters: {
      inputs: [],
      outputs: 'any',
      prefix: 'parameters',
      title: 'Input Parameters',
    },
    task: { inputs: 'any', outputs: 'any', prefix: 'task' },
    anonymoustask: { inputs: 'any', outputs: 'any', prefix: 'task' },
    iterator: {
      inputs: [''],
      outputs: ['', 'index'],
      prefix: 'iterator',
      title: 'Iterator',
      revised,
    },
    aggregator: {
      inputs: [''],
      outputs: ['output'],
      prefix: 'aggregator',
      title: 'Aggregator',
      revised,
    },
    arrayextractor: {
      inputs: ['input_array', 'indices'],
      outputs: ['output_element'],
      prefix: 'elementExtractor',
    },
    propertyextractor: {
      inputs: ['input_object'],
      outputs: 'any',
      prefix: 'propertyExtractor',
      revised,
    },
    outputparameters: {
      inputs: 'any',
      outputs: [],
      prefix: 'parameters',
      title: 'Output Parameters',
    },
    view: { inputs: shown, outputs: [], prefix: 'view', title: 'View', revised },
    datamanager: {
      inputs: shown.slice(0, 4),
      outputs: [],
      prefix: 'dataManager',
      title: 'Data Manager',
      revised,
    },
    comment: { inputs: [], outputs: [], prefix: 'comment' },
    arrayvalues: source('values'),
    stringfile: source('uri', 'STRING'),
    rasterfile: source('raster', 'ENVIRASTER'),
    roifile: source('roi', 'ENVIROI'),
    spectrallibraryfile: source('spectrallib', 'ENVISPECTRALLIBRARY'),
    enviraster: source('raster', 'ENVIRASTER'),
    envirasterseries: source('rasterSeries', 'ENVIRASTERSERIES'),
  }),
);

/** Files hold more types than are known here. Nothing is assumed of those. */
export function kindOf(type: string): NodeKind {
  return nodeKinds.get(type) ?? { inputs: 'any', outputs: 'any', prefix: type };
}

export function isTaskType(type: string): boolean {
  return type === 'task' || type === 'anonymoustask';
}

export function isDisplayType(type: string): boolean {
  return type === 'view' || type === 'datamanager';
}
