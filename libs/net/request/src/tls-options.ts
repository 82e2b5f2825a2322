import { readFile } from 'node:fs/promises';
import type { ConnectionOptions } from 'node:tls';
import { FailureCode, failureFrom } from './failure';
import type { RequestOptions } from './options';

export type TlsOptions = Pick<
  ConnectionOptions,
  'ca' | 'rejectUnauthorized' | 'minVersion' | 'maxVersion'
>;

export async function tlsOptionsOf(options: RequestOptions): Promise<TlsOptions> {
  return {
    ca: options.ca === undefined ? undefined : await readPem(options.ca),
    rejectUnauthorized: options.verifyCertificate !== false,
    minVersion: options.minTlsVersion,
    maxVersion: options.maxTlsVersion,
  };
}

async function readPem(ca: string | Uint8Array): Promise<string> {
  if (typeof ca !== 'string') return Buffer.from(ca).toString();
  if (ca.includes('-----BEGIN')) return ca;
  return readFile(ca, 'utf8').catch((error: unknown) => {
    throw failureFrom(FailureCode.localReadFailed, 'Could not read the CA certificate', error);
  });
}
