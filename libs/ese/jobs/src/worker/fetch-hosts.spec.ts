import { isHostAllowed } from './fetch-hosts';

it.each([
  ['https://data.test/a', 'data.test', true],
  ['https://DATA.test:8443/a', 'data.test', true],
  ['https://data.test/a', 'data.test:443', true],
  ['http://data.test/a', 'data.test:443', false],
  ['ftp://a.b.data.test', '*.data.test', true],
  ['https://notdata.test', '*.data.test', false],
  ['https://data.test.other.test', 'data.test', false],
  ['https://data.test@other.test', 'data.test', false],
  ['http://[::1]:81', '[::1]', true],
  ['http://[::1]:81', '[::1]:82', false],
  ['https://any.test', '*', true],
])('%s against %s is %s', (url, entry, isAllowed) => {
  expect(isHostAllowed(new URL(url), [entry])).toBe(isAllowed);
});
