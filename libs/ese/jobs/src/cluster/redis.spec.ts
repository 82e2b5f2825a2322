import { describeWithProgram } from '@tools/testing';
import { RedisServer } from '@tools/testing/redis';
import { Post } from './post';
import { connectToRedis, shownRedisUrl } from './redis';

it('shows a URL without its login', () => {
  expect(shownRedisUrl('rediss://gpr:a%23b@radar:6380/2')).toBe('rediss://radar:6380/2');
});

it.each([
  'redis://:100%@radar',
  'redis://:a/b@radar',
  'redis://gpr:12#3@radar',
  'redis://gpr:1?@radar',
])('says how to write the password in %s', (url) => {
  expect(() => shownRedisUrl(url)).toThrow('write %, /, ? and # as %25');
});

describeWithProgram('redis-server', 'a connection to Redis', () => {
  const users = {
    default: '>secret ~* &* +@all',
    manual: '>secret ~gpr:* ~bull:gpr-* &gpr:* +@all -@dangerous +info',
    deaf: '>secret ~* resetchannels +@all',
    idle: '>secret ~gpr:* &* +@all',
  };
  let server: RedisServer;
  const urlOf = (user: string) => server.url.replace('//', `//${user}:secret@`);
  const open = (url: string) => Post.open(url, () => undefined);

  beforeAll(async () => {
    const rules = Object.entries(users).map(([name, rights]) => `--user ${name} on ${rights}`);
    server = await RedisServer.start(rules.join(' ').split(' '));
  });
  afterAll(() => server.kill());

  it('asks for the password, or the rights that its user lacks', async () => {
    await expect(open(server.url)).rejects.toThrow(
      `Cannot use Redis at ${server.url}: NOAUTH, it needs a password. Give its login in the URL`,
    );
    for (const user of ['deaf', 'idle']) {
      await expect(open(urlOf(user))).rejects.toThrow(/NOPERM.*Give its user ~gpr:\* /);
    }
    (await open(urlOf('manual'))).close();
  });

  it('ends its copies for good, even one that is connected again', async () => {
    const redis = await connectToRedis(urlOf('default'));
    const copy = redis.duplicate();
    await copy.ping();
    const ended = new Promise((resolve) => copy.once('end', resolve));
    redis.disconnect();
    await ended;
    await expect(copy.connect()).rejects.toThrow('closed');
  });

  it('says why when Redis comes to refuse its login', async () => {
    let warn!: (message: string) => void;
    const warning = new Promise((resolve) => (warn = resolve));
    const redis = await connectToRedis(urlOf('idle'), warn);
    const admin = await connectToRedis(urlOf('default'));
    await admin.acl('DELUSER', 'idle');
    expect(await warning).toMatch(`Cannot use Redis at ${server.url}: WRONGPASS`);
    for (const client of [redis, admin]) client.disconnect();
  });
});
