import type { Job } from '@ese/jobs';
import { isRecord, parseJson, showValue } from '@tasks/validate';
import type { FastifyInstance, FastifyRequest } from 'fastify';
import type { Site } from '../site';
import { HttpError, notFound } from './errors';

/** JSON keeps its 64-bit integers, and a form keeps its repeated names. */
export function addBodyParsers(app: FastifyInstance): void {
  const add = (type: string, parse: (text: string) => unknown): void => {
    app.addContentTypeParser(type, { parseAs: 'string' }, (_: FastifyRequest, text: string) =>
      Promise.resolve(text).then(parse),
    );
  };
  app.removeAllContentTypeParsers();
  add('application/json', (text) => (text.trim() === '' ? {} : parseJson(text, 'The request')));
  add('application/x-www-form-urlencoded', (text) => new URLSearchParams(text));
}

/** Lets a group of routes read bodies of any type as streams. */
export function leaveBodiesUnread(app: FastifyInstance): void {
  app.removeAllContentTypeParsers();
  app.addContentTypeParser('*', (_request, _body, done) => done(null));
}

export function queryOf({ url }: FastifyRequest): URLSearchParams {
  const start = url.indexOf('?');
  return new URLSearchParams(start < 0 ? '' : url.slice(start));
}

/** What the `*` of a route matched, split at slashes. */
export function segmentsOf(request: FastifyRequest): string[] {
  const { '*': rest = '' } = request.params as { '*'?: string };
  return rest.split('/').filter((segment) => segment !== '');
}

export function pathParameter(request: FastifyRequest, name: string): string {
  return (request.params as Record<string, string>)[name]!;
}

export function jsonBodyOf({ body }: FastifyRequest): Record<string, unknown> {
  if (isRecord(body)) return body;
  throw new HttpError(400, 'The body must be a JSON object, sent as application/json.');
}

export function textMember(body: Record<string, unknown>, key: string, fallback?: string): string {
  const value = body[key] ?? fallback;
  if (typeof value === 'string') return value;
  throw new HttpError(400, `${key} must be given, as a string.`);
}

export function flagIn(query: URLSearchParams, name: string): boolean {
  return /^(true|1|)$/i.test(query.get(name) ?? 'false');
}

export function integerIn(
  query: URLSearchParams,
  name: string,
  {
    fallback,
    min = 0,
    max = Number.MAX_SAFE_INTEGER,
  }: { fallback: number; min?: number; max?: number },
): number {
  const text = query.get(name);
  if (!text) return fallback;
  const value = Number(text);
  if (Number.isInteger(value) && value >= min && value <= max) return value;
  const range = max === Number.MAX_SAFE_INTEGER ? `from ${min}` : `from ${min} to ${max}`;
  throw new HttpError(400, `${name} must be a whole number ${range}, not ${showValue(text)}.`);
}

export function oneOf<Choice extends string>(
  name: string,
  text: string,
  choices: readonly Choice[],
): Choice {
  const choice = choices.find((known) => known.toLowerCase() === text.toLowerCase());
  if (choice !== undefined) return choice;
  throw new HttpError(400, `${name} must be one of ${choices.join(', ')}, not ${showValue(text)}.`);
}

export function findJob({ jobs }: Site, id: string): Job {
  const job = /^\d{1,15}$/.test(id) ? jobs.store.get(Number(id)) : undefined;
  if (!job) throw notFound('job', id);
  return job;
}

/** The server's address as this client knows it. The guards have checked the `Host`. */
export function rootUrlOf({ config }: Site, request: FastifyRequest): string {
  return config.publicUrl ?? `http://${request.host}`;
}
