import { runBatch, type BatchRequest } from '@gpr/batch';
import { checkRecipe } from '@gpr/filters';
import { isRecord, MAX_JSON_BYTES, parseJson } from '@tasks/validate';
import type { ServerResponse } from 'node:http';
import { dirname, join } from 'node:path';
import type { Catalog } from './catalog';
import { readBody, Refusal } from './http';

const LOG_NAME = 'gpr.log';

/** Runs a recipe on every profile, with a line of JSON for each piece of news. Hanging up cancels. */
export async function applyToAll(response: ServerResponse, catalog: Catalog): Promise<void> {
  const request = batchOf(
    parseJson((await readBody(response.req, MAX_JSON_BYTES)).toString()),
    catalog,
  );
  const hungUp = new AbortController();
  response.on('close', () => hungUp.abort());
  response.writeHead(200, { 'content-type': 'application/x-ndjson' }).flushHeaders();
  const tell = (news: object): void => void response.write(`${JSON.stringify(news)}\n`);
  let toldPercent = 0;
  try {
    await runBatch(request, {
      signal: hungUp.signal,
      log: { path: join(request.outDir, LOG_NAME), append: true },
      onOutcome: (outcome) => tell({ outcome }),
      onProgress({ share }) {
        if (100 * share < toldPercent + 1) return;
        toldPercent = 100 * share;
        tell({ share });
      },
    });
  } catch (error) {
    tell({ fault: (error as Error).message });
  }
  response.end();
}

/** The page chooses no path: it reads the catalog, and writes to one folder beside the profiles. */
function batchOf(json: unknown, { profiles, open }: Catalog): BatchRequest & { outDir: string } {
  const { folder, name, overwrite, steps, figure } = isRecord(json) ? json : {};
  if (typeof folder !== 'string' || !/^(?!\.)[^/\\:\0]+$/.test(folder)) {
    throw new Refusal(400, 'The folder must be a plain name, such as "filtered".');
  }
  if (typeof name !== 'string') throw new Refusal(400, 'The name pattern is missing.');
  const calls = checkRecipe(steps);
  if (calls.some(({ parameters }) => typeof parameters?.elevations === 'string')) {
    throw new Refusal(400, 'Give the elevations themselves, and not the name of a file.');
  }
  return {
    inputs: profiles.map(({ path }) => path),
    outDir: join(dirname(profiles[0]!.path), folder),
    steps: calls,
    name,
    open,
    overwrite: overwrite === true,
    figure: isRecord(figure) && /\.png$/i.test(name) ? figure : undefined,
  };
}
