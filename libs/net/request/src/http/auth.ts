import { createHash, randomBytes } from 'node:crypto';
import type { Login } from '../options';

type Challenge = Partial<Record<string, string>>;

/** The strongest first. */
const HASHES = { 'SHA-512-256': 'sha512-256', 'SHA-256': 'sha256', MD5: 'md5' };

export function basicAuthorization({ user, password = '' }: Login): string {
  return `Basic ${Buffer.from(`${user}:${password}`).toString('base64')}`;
}

/** The answer of RFC 7616 to the strongest Digest challenge in a `WWW-Authenticate` header. */
export function digestAuthorization(
  header: string,
  { user, password = '' }: Login,
  request: { method: string; uri: string },
  cnonce = randomBytes(16).toString('hex'),
): string | undefined {
  const [challenge, hashName] = strongest(digestChallenges(header)) ?? [];
  if (!challenge || !hashName) return undefined;
  const { realm = '', nonce = '', opaque, algorithm, qop } = challenge;
  // Headers hold bytes, one to a character; the login goes as UTF-8.
  const [name, secret] = [user, password].map((text) => Buffer.from(text).toString('latin1'));
  const hash = (...parts: string[]): string =>
    createHash(hashName).update(parts.join(':'), 'latin1').digest('hex');
  const loginHash = hash(name!, realm, secret!);
  const key = /-sess$/i.test(algorithm ?? '') ? hash(loginHash, nonce, cnonce) : loginHash;
  const count = '00000001';
  const session = qop ? [count, cnonce, 'auth'] : [];
  const response = hash(key, nonce, ...session, hash(request.method, request.uri));
  const quoted = {
    username: name,
    realm,
    nonce,
    uri: request.uri,
    response,
    opaque,
    cnonce: qop && cnonce,
  };
  const fields = Object.entries(quoted).flatMap(([field, value]) =>
    value === undefined ? [] : `${field}="${value.replace(/["\\]/g, '\\$&')}"`,
  );
  if (algorithm) fields.push(`algorithm=${algorithm}`);
  if (qop) fields.push('qop=auth', `nc=${count}`);
  return `Digest ${fields.join(', ')}`;
}

function strongest(challenges: Challenge[]): [Challenge, string] | undefined {
  for (const [name, hashName] of Object.entries(HASHES)) {
    const found = challenges.find(
      ({ algorithm = 'MD5', qop = 'auth' }) =>
        algorithm.toUpperCase().replace(/-SESS$/, '') === name &&
        qop.split(/\s*,\s*/).includes('auth'),
    );
    if (found) return [found, hashName];
  }
  return undefined;
}

function digestChallenges(header: string): Challenge[] {
  const challenges: Challenge[] = [];
  let current: Challenge = {};
  const token = /([\w-]+)(?:\s*=\s*(?:"((?:[^"\\]|\\.)*)"|([^\s,]*)))?/g;
  for (const [, word, quoted, bare] of header.matchAll(token) as Iterable<(string | undefined)[]>) {
    const value = quoted?.replace(/\\(.)/g, '$1') ?? bare;
    if (value !== undefined) current[word!.toLowerCase()] = value;
    else if (word!.toLowerCase() === 'digest') challenges.push((current = {}));
    else current = {};
  }
  return challenges;
}
