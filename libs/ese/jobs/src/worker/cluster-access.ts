import { fileOfUrl, type DocumentRoot } from '@ese/types';
import type { Parts, TaskDefinition, TaskOptions, TaskRegistry, Values } from '@tasks/registry';
import { isRecord, parseJson, stringifyJson, typeInfo, type Access } from '@tasks/validate';
import { JobError } from '../errors';
import type { NodeLink } from './node-link';
import type { Posting } from './protocol';

/** What a task's context has in a cluster: other nodes for its parts, and the master's files. */
export class ClusterAccess {
  /** Inputs that only the job's parts will open, each on its own node. */
  private readonly leftToParts = new Set<unknown>();

  constructor(
    private readonly link: NodeLink,
    readonly posting: Posting,
  ) {}

  /** False where the job's own worker, or the master, writes the job's request and status. */
  get keepsRecord(): boolean {
    return !this.posting.fetches && !this.posting.part;
  }

  get taskOptions(): TaskOptions {
    const { fetches, part } = this.posting;
    return {
      ...(fetches && { resolveUri: (uri, access) => this.fetch(uri, access) }),
      ...(!part && { spread: (parts) => this.spread(parts) }),
    };
  }

  /** `URLToFile` cannot wait, so the server's URLs in untyped inputs are fetched beforehand. */
  async prepare(
    { name, parameters }: TaskDefinition,
    inputs: Values,
    { partKinds }: TaskRegistry,
    root: DocumentRoot,
  ): Promise<void> {
    if (!this.posting.fetches) return;
    const filesOfParts = partKinds.get(name)?.filesOfParts ?? '';
    for (const uri of [inputs[filesOfParts]].flat()) this.leftToParts.add(uri);
    const untyped = parameters.filter(({ type }) => typeInfo(type).kind !== 'uri');
    for (const text of textsIn(untyped.map((parameter) => inputs[parameter.name]))) {
      try {
        if (fileOfUrl(text, root) !== undefined) await this.fetch(text, 'read');
      } catch (error) {
        // The task may never open it, and will find nothing there if it does.
        if (error instanceof JobError && error.code === 'transfer-failed') throw error;
      }
    }
  }

  private fetch(uri: string, access: Access): Promise<string> {
    return this.link.call('fetch', uri, access, !this.leftToParts.has(uri));
  }

  private async spread({ kind, repeatable, common, each, runHere, accept }: Parts): Promise<void> {
    const { link } = this;
    this.leftToParts.clear();
    const eachJson = each.map((own) => stringifyJson(own));
    const commonJson = stringifyJson(common);
    const board = await link.call('offerParts', { kind, repeatable, commonJson, eachJson });
    try {
      for (let left = each.length; left > 0; left--) {
        const { index, outcome } = await link.call('nextStep', board);
        if (!outcome) await runHere(index);
        else if (outcome.state !== 'finished') throw new Error(outcome.error);
        else await accept(index, parseJson(outcome.resultsJson, `The result of part ${index + 1}`));
      }
    } finally {
      await link.call('withdrawParts', board);
    }
  }
}

function textsIn(value: unknown): string[] {
  if (typeof value === 'string') return [value];
  return Array.isArray(value) || isRecord(value) ? Object.values(value).flatMap(textsIn) : [];
}
