import fc from 'fast-check';
import { PartBoard } from './part-board';

const success = { state: 'finished', resultsJson: '0' } as const;

function boardOf(count: number, repeatable: boolean) {
  const eachJson = Array.from({ length: count }, (_, index) => String(index));
  return new PartBoard({ kind: '', commonJson: '', eachJson, repeatable }, () => undefined);
}

it('gives its own worker each part once, whatever the helpers do and repeat', async () => {
  const move = fc.tuple(
    fc.constantFrom('lend', 'end', 'lose'),
    fc.constantFrom('a', 'b'),
    fc.nat(2),
  );
  const property = fc.asyncProperty(fc.array(move), fc.boolean(), async (moves, repeatable) => {
    const board = boardOf(4, repeatable);
    for (const [what, helper, hold] of moves) {
      if (what === 'lend') board.lend(helper, hold);
      else if (what === 'end') board.takeBack(helper, hold, success);
      else board.lose(helper);
    }
    for (const helper of board.helpers) board.lose(helper);
    const indexes: number[] = [];
    while (indexes.length < 4) indexes.push((await board.next()).index);
    expect(indexes.sort()).toEqual([0, 1, 2, 3]);
    expect(board.lend('c', 0)).toBeUndefined();
  });
  await fc.assert(property, { seed: 10, numRuns: 200 });
});

it.each([
  [false, 1],
  [true, 2],
])('with repeatable %s, fails a part after %i lost nodes', async (repeatable, runs) => {
  const board = boardOf(1, repeatable);
  for (let run = 0; run < runs; run++) {
    expect([board.lend('a', run)?.ownJson, board.lend('a', run)?.ownJson]).toEqual(['0', '0']);
    board.lose('a');
  }
  expect((await board.next()).outcome).toMatchObject({ error: expect.stringMatching('went down') });
});
