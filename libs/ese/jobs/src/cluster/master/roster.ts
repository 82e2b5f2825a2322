import type { Beat } from '../messages';

export interface Member {
  address: string;
  name: string;
  beat: Beat;
  silentBeats: number;
  /** Undefined until it is heard after a break, since it may take a while to reconnect. */
  unpluggedBeats?: number;
}

/** A node that is connected but says nothing is lost after this many beats. */
export const longestSilence = 15;
/** One whose connection has closed, as when it is killed, is lost sooner. */
const longestUnplugged = 3;

/**
 * Who is in the cluster. Time is counted in the beats during which the master could have heard, so
 * that its own troubles, or Redis's, cost no node its jobs.
 */
export class Roster {
  private readonly byAddress = new Map<string, Member>();
  private readonly recentlyLost = new Set<string>();
  private beatsSinceBreak = 0;

  get members(): Member[] {
    return [...this.byAddress.values()];
  }

  /** Whether every live node has had the time to be heard. */
  get isSettled(): boolean {
    return this.beatsSinceBreak >= longestSilence;
  }

  at(address: string): Member | undefined {
    return this.byAddress.get(address);
  }

  named(name: string): Member | undefined {
    return this.members.find((member) => member.name === name);
  }

  isLost(address: string): boolean {
    return !this.byAddress.has(address) && (this.isSettled || this.recentlyLost.has(address));
  }

  /** A new member gets the name that it wants or, if that is taken, one with a number. */
  hear(address: string, beat: Beat, isReserved: (name: string) => boolean): Member {
    let name = this.at(address)?.name;
    for (let count = 1; name === undefined; count++) {
      const candidate = count === 1 ? beat.name : `${beat.name}-${count}`;
      if (!this.named(candidate) && !isReserved(candidate)) name = candidate;
    }
    const member = { address, name, beat, silentBeats: 0, unpluggedBeats: 0 };
    this.byAddress.set(address, member);
    return member;
  }

  remove({ address }: Member): void {
    this.byAddress.delete(address);
    if (!this.isSettled) this.recentlyLost.add(address);
  }

  /** Messages may have been lost, so everybody gets the full time again. */
  noteBreak(): void {
    this.beatsSinceBreak = 0;
    for (const member of this.members) {
      Object.assign(member, { silentBeats: 0, unpluggedBeats: undefined });
    }
  }

  /** Lets one beat pass, and gives the members that are now lost. */
  tick(unplugged: readonly string[]): Member[] {
    if (++this.beatsSinceBreak === longestSilence) this.recentlyLost.clear();
    return this.members.filter((member) => {
      if (member.unpluggedBeats !== undefined) {
        member.unpluggedBeats = unplugged.includes(member.address) ? member.unpluggedBeats + 1 : 0;
      }
      return ++member.silentBeats > longestSilence || member.unpluggedBeats === longestUnplugged;
    });
  }
}
