import type { Outcome } from '../../job';
import type { OfferedParts, Part, PartStep } from '../../worker/protocol';

/** Each granted claim puts out another ticket, so these few reach any number of nodes. */
const ticketsOut = 16;

/**
 * The parts of one job, kept by the node that runs it. The job's own worker takes from the same
 * list as the other nodes, and waits only for parts that are running: so nothing can deadlock.
 */
export class PartBoard {
  private readonly waiting: Set<number>;
  private readonly lent = new Map<string, { index: number; helper: string }>();
  private readonly repeated = new Set<number>();
  private readonly ended: PartStep[] = [];
  private onChange?: () => void;

  /** @param offerTicket Invites one more worker, on any node. */
  constructor(
    private readonly parts: OfferedParts,
    private readonly offerTicket: () => void,
  ) {
    this.waiting = new Set(parts.eachJson.keys());
  }

  get helpers(): string[] {
    return [...new Set([...this.lent.values()].map(({ helper }) => helper))];
  }

  /** @param ownShare How many of the waiting parts the job's own worker is about to take. */
  invite(ownShare = 0): void {
    const count = Math.min(ticketsOut, this.waiting.size - ownShare);
    for (let offered = 0; offered < count; offered++) this.offerTicket();
  }

  /** What the job's own worker is to do next: take a result, or else run a part. */
  async next(): Promise<PartStep> {
    for (;;) {
      const step = this.ended.shift();
      if (step) return step;
      const index = this.takeWaiting();
      if (index !== undefined) return { index };
      await new Promise<void>((resolve) => (this.onChange = resolve));
    }
  }

  /** A repeated claim gets the same part. */
  lend(helper: string, hold: number): Part | undefined {
    const key = `${helper} ${hold}`;
    if (!this.lent.has(key)) {
      const index = this.takeWaiting();
      if (index === undefined) return undefined;
      this.lent.set(key, { index, helper });
      if (this.waiting.size > 0) this.offerTicket();
    }
    const { kind, commonJson, eachJson } = this.parts;
    return { kind, commonJson, ownJson: eachJson[this.lent.get(key)!.index]! };
  }

  takeBack(helper: string, hold: number, outcome: Outcome): void {
    const key = `${helper} ${hold}`;
    const loan = this.lent.get(key);
    if (!loan) return;
    this.lent.delete(key);
    this.ended.push({ index: loan.index, outcome });
    this.onChange?.();
  }

  /** As with a job, a part whose node went down runs once more if that is safe. */
  lose(lostHelper: string): void {
    for (const [key, { index, helper }] of this.lent) {
      if (helper !== lostHelper) continue;
      this.lent.delete(key);
      if (this.parts.repeatable && !this.repeated.has(index)) {
        this.repeated.add(index);
        this.waiting.add(index);
        this.offerTicket();
      } else {
        const error = `A node went down while it was running part ${index + 1} of the job.`;
        this.ended.push({ index, outcome: { state: 'failed', error } });
      }
      this.onChange?.();
    }
  }

  private takeWaiting(): number | undefined {
    const [index] = this.waiting;
    if (index !== undefined) this.waiting.delete(index);
    return index;
  }
}
