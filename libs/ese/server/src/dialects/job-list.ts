import { jobStates, type Job } from '@ese/jobs';
import { stringifyJson } from '@tasks/validate';
import type { FastifyReply } from 'fastify';
import { Readable } from 'node:stream';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { flagIn, integerIn, oneOf, queryOf } from '../http/requests';
import type { Site } from '../site';
import { stateNames } from './job-parts';

const defaultLimit = 1000;
const chunkCharacters = 65_536;

/**
 * Replies with the jobs that `offset`, `limit`, `reverse` and `status` select, as a JSON array
 * between `before` and `after`. It is streamed, so that a long list holds up no other request.
 */
export function sendJobList(
  { jobs: { store } }: Site,
  reply: FastifyReply,
  shape: (job: Job) => unknown,
  [before, after] = ['', ''],
): FastifyReply {
  const query = queryOf(reply.request);
  const asked = query.get('status');
  const status = asked && oneOf('status', asked, ['Accepted', 'Started', 'Succeeded', 'Failed']);
  const ids = store.ids({
    states: status ? jobStates.filter((state) => stateNames[state].gsf === status) : undefined,
    offset: integerIn(query, 'offset', { fallback: 0 }),
    limit: integerIn(query, 'limit', { fallback: defaultLimit, min: -1 }),
    reverse: flagIn(query, 'reverse'),
  });

  async function* chunks(): AsyncGenerator<string> {
    let chunk = `${before}[`;
    for (const [index, id] of ids.entries()) {
      chunk += (index > 0 ? ',' : '') + stringifyJson(shape(store.get(id)!));
      if (chunk.length < chunkCharacters) continue;
      yield chunk;
      chunk = '';
      await nextTurn();
    }
    yield `${chunk}]${after}`;
  }
  return reply.type('application/json; charset=utf-8').send(Readable.from(chunks()));
}
