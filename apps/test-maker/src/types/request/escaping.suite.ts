import type { Case, Suite } from '../../suite';
import type { run } from './maker';

const bothWays = (name: string, text: string, escaped: string): Case<typeof run>[] => [
  { name: `escapes ${name}`, call: 'escape', text, expect: escaped },
  { name: `unescapes ${name}`, call: 'unescape', text: escaped, expect: text },
];

export default {
  suiteName: 'Escaping',
  tests: [
    ...bothWays('no unreserved character', 'AZaz09-._~', 'AZaz09-._~'),
    ...bothWays('the delimiters of a query', 'a b&c=d+e/?', 'a%20b%26c%3Dd%2Be%2F%3F'),
    ...bothWays('what encodeURIComponent leaves', "!'()*", '%21%27%28%29%2A'),
    ...bothWays('a code, only once', '%41', '%2541'),
    ...bothWays('a control code', '\n', '%0A'),
    ...bothWays('each byte of UTF-8', 'Å€𝄞', '%C3%85%E2%82%AC%F0%9D%84%9E'),
    { name: 'reads lower case', call: 'unescape', text: '%c3%a5', expect: 'å' },
    {
      name: 'leaves a plus and a bare percent',
      call: 'unescape',
      text: '+5%,%4',
      expect: '+5%,%4',
    },
  ],
} satisfies Suite<typeof run>;
