import { JobError } from '../../errors';
import { beatMs, masterAddress, type Beat, type BeatReply, type Terms } from '../messages';
import type { Post } from '../post';
import { digestOf } from '../terms';

export interface Membership {
  post: Post;
  terms: Terms;
  version: string;
  /** The name that the node would like. */
  name: string;
  routes: readonly string[];
  warn: (message: string) => void;
}

/** What a node says of its work in each beat. */
export type Report = Pick<Beat, 'sharesWorkFolder' | 'workers' | 'holds' | 'helpers'>;

/** The master is out of touch once this many beats in a row have had no answer. */
const longestSilence = 5;

/** A node's line to the master: a beat every second, and what the answers have said. */
export class Contact {
  name: string;
  /** The master's HTTP address, which may change when it restarts. */
  url = '';
  private readonly digest: string;
  private readonly closing = new AbortController();
  private unanswered = 0;
  private timer?: NodeJS.Timeout;

  constructor(readonly membership: Membership) {
    this.name = membership.name;
    this.digest = digestOf(membership.terms);
  }

  get isInTouch(): boolean {
    return this.unanswered <= longestSilence;
  }

  /** Waits for the master to give the node its name. */
  async enrol(report: Report, signal = this.closing.signal): Promise<void> {
    const { post } = this.membership;
    this.note(await post.ask(masterAddress, 'beat', this.beatOf(report), signal));
  }

  /** Resolves once the first beat is answered, or is overdue. */
  keepUp(
    report: () => Report,
    onReply: (reply: BeatReply) => void,
    onRefusal: (refusal: JobError) => void,
  ): Promise<void> {
    const { post, warn } = this.membership;
    const beat = async (): Promise<void> => {
      if (++this.unanswered === longestSilence + 1) {
        warn(
          'The master or Redis does not answer. Running jobs go on, and their results are kept.',
        );
      }
      post.ping().catch(() => undefined);
      try {
        // An old beat must never be sent again: it would lack the newer holds.
        const reply = await post.askOnce(masterAddress, 'beat', this.beatOf(report()));
        if (this.closing.signal.aborted) return;
        if (!this.isInTouch) warn('The master answers again.');
        this.note(reply);
        onReply(reply);
      } catch (error) {
        if (error instanceof JobError) onRefusal(error);
      }
    };
    this.timer = setInterval(() => void beat(), beatMs);
    return beat();
  }

  close(): void {
    clearInterval(this.timer);
    this.closing.abort();
  }

  private beatOf(report: Report): Beat {
    const { version, routes } = this.membership;
    const { name, digest: terms } = this;
    return { version, terms, name, isNamed: this.url !== '', routes, ...report };
  }

  private note({ name, url }: BeatReply): void {
    Object.assign(this, { name, url, unanswered: 0 });
  }
}
