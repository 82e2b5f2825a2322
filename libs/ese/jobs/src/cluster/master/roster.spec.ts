import type { Beat } from '../messages';
import { Roster } from './roster';

const hear = (roster: Roster, address: string, reserved = '') =>
  roster.hear(address, { name: 'ice' } as Beat, (name) => name === reserved).name;

function beatsUntilLost(roster: Roster, unplugged: string[]): number {
  let beats = 1;
  while (roster.tick(unplugged).length === 0) beats++;
  return beats;
}

it('numbers the names that are taken, and keeps a name from beat to beat', () => {
  const roster = new Roster();
  const names = ['a', 'b', 'a', 'c'].map((address) => hear(roster, address, 'ice-2'));
  expect(names).toEqual(['ice', 'ice-3', 'ice', 'ice-4']);
});

it.each([
  ['is silent', [], false, 16],
  ['has lost its connection', ['a'], false, 3],
  ['has not reconnected since Redis restarted', ['a'], true, 16],
])('loses a node that %s in its due time', (_, unplugged, hasBreak, beats) => {
  const roster = new Roster();
  hear(roster, 'a');
  if (hasBreak) roster.noteBreak();
  expect(beatsUntilLost(roster, unplugged)).toBe(beats);
});

it('takes a node that it has never heard for lost only once all have had their time', () => {
  const roster = new Roster();
  for (let beat = 0; beat < 15; beat++) {
    expect(roster.isLost('a')).toBe(false);
    roster.tick([]);
  }
  expect(roster.isLost('a')).toBe(true);
});
