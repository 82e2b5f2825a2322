import { messageOf } from '@tasks/registry';
import { existsSync } from 'node:fs';
import { basename, join } from 'node:path';
import { uploadsFolder } from '../../folders';
import type { Place } from '../../job';
import type { Ledger, NodeStatus, WorkerLogKind } from '../../queue/queue';
import { listFiles } from '../file-tree';
import { beatMs, type Beat, type BeatReply, type Hold, type MasterCalls } from '../messages';
import type { Handlers, Post } from '../post';
import type { Admission } from './admission';
import { locate } from './locate';
import { Roster, type Member } from './roster';
import type { RunningJobs } from './running-jobs';
import type { Stock } from './stock';

export interface MasterParts {
  post: Post;
  ledger: Ledger;
  admission: Admission;
  running: RunningJobs;
  stock: Stock;
  /** The name of the master's own node, which no other may have. */
  name: string;
  url: string;
}

/** Redis is taken to be down once it has left the master waiting for this many beats. */
const longestWait = 3;

/** Answers the nodes, and notices when one is lost. */
export class Master {
  private readonly roster = new Roster();
  private readonly timer = setInterval(() => void this.takeStock(), beatMs);
  private waitedBeats = 0;
  private wasDown = false;

  constructor(private readonly parts: MasterParts) {
    parts.post.handle(this.handlers());
    parts.post.onBreak(() => this.roster.noteBreak());
  }

  get isRedisDown(): boolean {
    return !this.parts.post.isConnected || this.waitedBeats > longestWait;
  }

  cancel(jobId: number): void {
    const { post, running } = this.parts;
    const name = running.cancel(jobId);
    const member = name === undefined ? undefined : this.roster.named(name);
    // If this is lost, the answer to the node's next beat says the same.
    if (member) post.tell(member.address, 'drop', { jobId });
  }

  nodes(): NodeStatus[] {
    const { places } = this.parts.running;
    const jobIds = new Map(places.map(({ node, worker, jobId }) => [`${worker} ${node}`, jobId]));
    return this.roster.members.map(({ name, beat: { routes, sharesWorkFolder, ...beat } }) => {
      const partAt = (id: number): Hold | undefined =>
        beat.holds.find(({ worker, parts, isGranted }) => worker === id && parts && isGranted);
      // A beat may be a second old, and the master knows best which jobs are running.
      const workers = beat.workers.map(({ id, pid }) => {
        return { id, pid, jobId: jobIds.get(`${id} ${name}`) ?? partAt(id)?.jobId ?? null };
      });
      return { name, routes, sharesWorkFolder, workers };
    });
  }

  /** Rejects if the node does not answer in time. */
  async workerLog({ node, worker }: Place, kind: WorkerLogKind): Promise<string | undefined> {
    const address = this.roster.named(node)?.address;
    if (address === undefined) return undefined;
    return (await this.parts.post.askOnce(address, 'workerLog', { worker, kind })) ?? undefined;
  }

  close(): void {
    clearInterval(this.timer);
  }

  private handlers(): Handlers<keyof MasterCalls> {
    const { admission, running } = this.parts;
    const { terms } = admission;
    /** After a restart, a node's calls wait until its beat has shown that it still belongs. */
    const ofMember =
      <Body, Reply>(handle: (body: Body, member: Member) => Reply) =>
      (body: Body, from: string): Reply | undefined => {
        const member = this.roster.at(from);
        return member && handle(body, member);
      };
    return {
      hello(node) {
        admission.check(node);
        return terms;
      },
      seesProbe: (name) => existsSync(join(terms.documentRoot, basename(name))),
      beat: (beat, from) => this.hear(beat, from),
      leave: (_, from) => {
        const member = this.roster.at(from);
        if (member) this.dismiss(member, 'has left');
        return null;
      },
      claim: ofMember(({ jobId, worker }, member) => running.claim(jobId, member, worker)),
      progressed: ofMember(({ jobId, progress }, member) => {
        running.progressed(jobId, member, progress);
        return null;
      }),
      ended: ofMember(({ jobId, outcome }, member) =>
        running.ended(jobId, member, outcome).then(() => null),
      ),
      locate: ofMember((file) =>
        locate(running.resolveUri(file.jobId, file.uri, file.access), terms.documentRoot, file),
      ),
      list: ofMember(async (root) => {
        const files = await listFiles(terms[root]);
        return files.filter(({ path }) => !path.startsWith(`${uploadsFolder}/.`));
      }),
    };
  }

  private hear(beat: Beat, from: string): BeatReply {
    const { post, admission, running, stock, ledger, url } = this.parts;
    admission.check(beat);
    const isNew = !this.roster.at(from);
    const isOwn = from === post.address;
    const { places } = running;
    const { name } = this.roster.hear(from, beat, (wanted) => {
      if (wanted === this.parts.name) return !isOwn;
      // A node that the record has jobs on may be on its way back.
      return !(beat.isNamed && wanted === beat.name) && places.some(({ node }) => node === wanted);
    });
    if (isNew && !isOwn) ledger.warn(`Node ${name} has joined.`);
    // A hold is in every beat from before its claim until its end has been acknowledged.
    const held = new Set(beat.holds.filter(({ parts }) => !parts).map(({ jobId }) => jobId));
    for (const { jobId, node } of places) {
      if (node === name && !held.has(jobId)) this.interrupt(jobId, node);
    }
    return {
      name,
      url,
      stock: stock.id,
      drop: beat.holds.filter((hold) => !this.isWanted(hold, name)).map(({ id }) => id),
      lostHelpers: beat.helpers.filter((address) => this.roster.isLost(address)),
    };
  }

  private isWanted({ jobId, parts, isGranted }: Hold, holder: string): boolean {
    const node = this.parts.running.nodeOf(jobId);
    if (!parts) return !isGranted || node === holder;
    const owner = this.roster.at(parts.owner);
    return owner ? node === owner.name : node !== undefined && !this.roster.isLost(parts.owner);
  }

  private async takeStock(): Promise<void> {
    const { post, ledger, running, stock } = this.parts;
    if (this.isRedisDown !== this.wasDown) {
      this.wasDown = !this.wasDown;
      ledger.warn(this.wasDown ? 'Redis does not answer. Jobs wait for it.' : 'Redis is back.');
    }
    if (this.waitedBeats++ > 0) return;
    try {
      const addresses = this.roster.members.map(({ address }) => address);
      const [unplugged] = await Promise.all([post.unplugged(addresses), post.ping()]);
      for (const member of this.roster.tick(unplugged)) this.dismiss(member, 'is lost');
      for (const { jobId, node } of this.roster.isSettled ? running.places : []) {
        if (!this.roster.named(node)) this.interrupt(jobId, node);
      }
      await stock.check();
    } catch (error) {
      if (post.isConnected) ledger.warn(`Redis refused a command: ${messageOf(error)}`);
    } finally {
      this.waitedBeats = 0;
    }
  }

  private dismiss(member: Member, how: string): void {
    const { ledger, running, stock } = this.parts;
    this.roster.remove(member);
    ledger.warn(`Node ${member.name} ${how}.`);
    for (const { jobId, node } of running.places) {
      if (node === member.name) this.interrupt(jobId, node);
    }
    // It may have taken tickets along, and left some for parts of its jobs.
    stock.doubt();
  }

  private interrupt(jobId: number, node: string): void {
    const { post, running } = this.parts;
    for (const { address, name } of this.roster.members) {
      if (name !== node) post.tell(address, 'dropParts', jobId);
    }
    void running.interrupt(jobId, `Node ${node} went down while the job was running.`);
  }
}
