import { typeInfo, type Parameter, type TypeKind } from '@tasks/validate';
import type { PublishedTask } from './catalog/entries';
import type { Site } from './site';

type Schema = Record<string, unknown>;

const schemaByKind: Partial<Record<TypeKind, Schema>> = {
  integer: { type: 'integer' },
  float: { type: 'number' },
  string: { type: 'string' },
  uri: { type: 'string', format: 'uri-reference' },
  boolean: { type: 'boolean' },
  color: { type: 'array', items: { type: 'integer' }, minItems: 3, maxItems: 4 },
};

const text = { type: 'string' };
const schemas = {
  Job: objectOf({
    jobId: { type: 'integer' },
    jobStatus: {
      enum: ['esriJobSubmitted', 'esriJobExecuting', 'esriJobSucceeded', 'esriJobFailed'],
    },
    jobStatusURL: text,
    jobProgress: { type: 'number' },
    jobProgressMessage: text,
    jobErrorMessage: text,
    inputs: { type: 'object' },
    results: { type: 'array', items: objectOf({ name: text, dataType: text, value: {} }) },
  }),
  Error: objectOf({
    error: objectOf({
      code: { type: 'integer' },
      message: text,
      details: { type: 'array', items: text },
    }),
  }),
};

const jobSchema = { $ref: '#/components/schemas/Job' };
const jobId = { name: 'id', in: 'path', required: true, schema: { type: 'integer' } };

/** An OpenAPI 3.1 description of how to run each task in the catalog and follow its job. */
export function describeApi({ catalog, config }: Site, rootUrl: string): unknown {
  const tasks = catalog.services.flatMap((service) => catalog.tasksOf(service));
  return {
    openapi: '3.1.0',
    info: { title: 'Job server', version: config.version },
    servers: [{ url: rootUrl }],
    security: [{}, { token: [] }],
    tags: catalog.services.map(({ path, description }) => ({ name: path, description })),
    paths: {
      ...Object.fromEntries(tasks.map(describeTask)),
      '/ese/jobs/{id}/status': {
        get: {
          operationId: 'getJob',
          parameters: [jobId],
          responses: responses('The job', jobSchema),
        },
      },
      '/ese/jobs/{id}': {
        delete: {
          operationId: 'cancelJob',
          parameters: [jobId],
          responses: responses('The job is cancelled, or had ended', objectOf({ message: text })),
        },
      },
    },
    components: { schemas, securitySchemes: { token: { type: 'http', scheme: 'bearer' } } },
  };
}

function describeTask({ service, description: task }: PublishedTask): [string, unknown] {
  const verb = service.executionType === 'synchronous' ? 'execute' : 'submitJob';
  const inputs = task.parameters.filter(({ direction }) => direction === 'input');
  const body = {
    ...objectOf(Object.fromEntries(inputs.map((input) => [input.name, schemaOf(input)]))),
    required: inputs
      .filter((input) => input.required && (input.advisory === true || input.default === undefined))
      .map(({ name }) => name),
  };
  const outputs = task.parameters
    .filter(({ direction }) => direction === 'output')
    .map((output) => objectOf({ name: { const: output.name }, value: schemaOf(output) }));
  const results = { type: 'array', items: outputs.length > 0 ? { anyOf: outputs } : false };
  const post = {
    operationId: `${service.path.replaceAll('/', '.')}.${task.name}`,
    tags: [service.path],
    summary: task.displayName,
    description: task.description,
    requestBody: { content: { 'application/json': { schema: body } } },
    responses: responses('The job', { allOf: [jobSchema, objectOf({ results })] }),
  };
  return [`/ese/services/${service.path}/${task.name}/${verb}`, { post }];
}

function schemaOf(parameter: Parameter): Schema {
  const { kind, isArray } = typeInfo(parameter.type);
  let schema: Schema = { ...schemaByKind[kind], ...(parameter.advisory ? {} : rulesOf(parameter)) };
  if (parameter.allowPercent) schema = { anyOf: [schema, { type: 'string', pattern: '%$' }] };
  // The first dimension is the innermost array.
  for (const length of isArray ? (parameter.dimensions ?? ['*']) : []) {
    schema = {
      type: 'array',
      items: schema,
      ...(length !== '*' && { minItems: length, maxItems: length }),
    };
  }
  return { ...schema, description: parameter.description, default: parameter.default };
}

function rulesOf({ min, max, inclusiveMin, inclusiveMax, choiceList }: Parameter): Schema {
  return {
    [inclusiveMin === false ? 'exclusiveMinimum' : 'minimum']: min,
    [inclusiveMax === false ? 'exclusiveMaximum' : 'maximum']: max,
    enum: choiceList?.some(Array.isArray) ? undefined : choiceList,
  };
}

function objectOf(properties: Record<string, unknown>): Schema {
  return { type: 'object', properties };
}

function responses(description: string, schema: unknown): unknown {
  const json = (content: unknown): unknown => ({ 'application/json': { schema: content } });
  return {
    200: { description, content: json(schema) },
    default: { description: 'A refusal', content: json({ $ref: '#/components/schemas/Error' }) },
  };
}
