import { strongerReset } from '@ese/jobs';
import {
  checkValues,
  findParameter,
  parseValue,
  showValue,
  stringifyJson,
  type Parameter,
} from '@tasks/validate';
import type { FastifyRequest } from 'fastify';
import type { PublishedTask } from '../catalog/entries';
import { HttpError } from '../http/errors';
import { jsonBodyOf, queryOf, rootUrlOf } from '../http/requests';
import type { Site } from '../site';

const longestValue = 32_768;

/** Checks the inputs and records the job. Resolves to its id once it would survive a crash. */
export function submitJob(
  site: Site,
  request: FastifyRequest,
  { service, description, folder }: PublishedTask,
  inputs: Record<string, unknown>,
  route = 'default',
): Promise<number> {
  if (!/^[\w.-]{1,64}$/.test(route)) {
    throw new HttpError(
      400,
      `A route is up to 64 letters, digits, _, . or -, not ${showValue(route)}.`,
    );
  }
  const { name, parameters, repeatable, reset } = description;
  checkValues(name, parameters, inputs);
  const { outage } = site.jobs.queue;
  // An asynchronous job is safe in the store, and can wait.
  if (outage && service.executionType === 'synchronous') throw new HttpError(503, outage);
  const byDeclaredName = Object.entries(inputs).map(
    ([key, value]) => [findParameter(parameters, key)!.name, value] as const,
  );
  return site.jobs.submit({
    service: service.path,
    task: name,
    taskFolder: folder,
    tasksReadAt: site.catalog.installedAt,
    inputsJson: stringifyJson(Object.fromEntries(byDeclaredName)),
    route,
    repeatable,
    reset: strongerReset(reset, site.config.reset),
    timeLimitS: site.config.timeLimitS,
    rootUrl: rootUrlOf(site, request),
  });
}

/** The inputs in a request's query and its form or JSON body. Text is read by declared type. */
export function inputsOf(
  request: FastifyRequest,
  parameters: readonly Parameter[],
): Record<string, unknown> {
  const { body } = request;
  const isForm = body instanceof URLSearchParams;
  const texts = [...queryOf(request), ...(isForm ? body : [])]
    .filter(([name, text]) => name !== 'token' && !isProtocol(name, text, parameters))
    .map(([name, text]) => [name, readText(name, text, parameters)] as const);
  const members = Object.entries(isForm || body === undefined ? {} : jsonBodyOf(request)).filter(
    ([name]) => findParameter(parameters, name) ?? (name !== 'token' && name !== 'f'),
  );
  const inputs = new Map<string, unknown>();
  for (const [name, value] of [...texts, ...members]) {
    if (inputs.has(name)) throw new HttpError(400, `${showValue(name)} is given twice.`);
    inputs.set(name, value);
  }
  return Object.fromEntries(inputs);
}

/** Esri's clients add `f=json` to everything, and a task may still have an input called `f`. */
function isProtocol(name: string, text: string, parameters: readonly Parameter[]): boolean {
  return name === 'f' && (/^p?json$/.test(text) || !findParameter(parameters, name));
}

function readText(name: string, text: string, parameters: readonly Parameter[]): unknown {
  if (text.length > longestValue) {
    throw new HttpError(
      400,
      `${showValue(name)} is longer than the limit of ${longestValue} characters. Send it in a JSON body.`,
    );
  }
  const parameter = findParameter(parameters, name);
  return parameter ? parseValue(parameter, text) : text;
}
