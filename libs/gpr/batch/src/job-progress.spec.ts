import { JobProgress } from './job-progress';

test('first passes and the writing make one share that rises to 1', () => {
  const shares = [];
  const { ofFirstPass, ofWriting } = new JobProgress((share) => shares.push(share));
  for (const pass of [ofFirstPass, ofFirstPass, ofWriting]) {
    for (const done of [1, 500, 501, 1000]) pass({ done, total: 1000 });
  }
  expect(shares).toEqual([0.16, 0.33, 0.44, 0.55, 0.77, 1]);
});
