import { showValue } from '@tasks/validate';
import { JobError } from '../../errors';
import { digestOf } from '../terms';
import type { Terms } from '../messages';

export interface Applicant {
  version: string;
  name: string;
  routes: readonly string[];
  /** The digest of the terms on which it has joined, if it has. */
  terms?: string;
}

/** Decides whether a node may work for this master. */
export class Admission {
  private readonly digest: string;

  constructor(
    private readonly version: string,
    private readonly routes: readonly string[],
    readonly terms: Terms,
    private readonly warn: (message: string) => void,
  ) {
    this.digest = digestOf(terms);
  }

  /** Throws what the node is to be told, and logs it. */
  check(node: Applicant): void {
    const cause = this.objectionTo(node);
    if (cause === undefined) return;
    const message = `The master refuses node ${node.name}: ${cause}`;
    this.warn(message);
    throw new JobError('node-refused', message);
  }

  private objectionTo({ version, routes, terms = this.digest }: Applicant): string | undefined {
    if (version !== this.version) {
      return `it has version ${version}, and the master has ${this.version}. Install the same on both.`;
    }
    const unknown = routes.find((route) => !this.routes.includes(route));
    if (unknown !== undefined) {
      return `there is no route ${showValue(unknown)}. Add it to node_routes in the master's server.cfg.`;
    }
    if (terms === this.digest) return undefined;
    return "the master's folders, admin token or allowed_fetch_hosts have changed. Start the node again.";
  }
}
