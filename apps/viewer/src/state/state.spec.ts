import { record, redo, startHistory, undo } from './history';
import { formatSession, noWork, parseSession } from './session';

test('changes of one gesture are undone as one, and a new change ends what could be redone', () => {
  const changes = [['a'], ['b', 'drag'], ['c', 'drag']];
  const history = changes.reduce(
    (so, [value, gesture]) => record(so, value, gesture),
    startHistory(''),
  );
  expect(undo(history).present).toBe('a');
  expect(undo(undo(undo(history))).present).toBe('');
  expect(redo(undo(history)).present).toBe('c');
  expect(record(undo(history), 'd', 'drag')).toMatchObject({ past: ['', 'a'], future: [] });
});

test('a session comes back as it was saved', () => {
  const session = { savedAt: 5, work: noWork, reading: { channel: 1 } };
  expect(parseSession(formatSession(session))).toEqual(session);
});

test.each([
  '{"formatVersion":1,"savedAt":5',
  'null',
  '{"formatVersion":1,"savedAt":5,"work":{},"reading":{}}',
])('%s is no session', (text) => expect(parseSession(text)).toBeUndefined());
