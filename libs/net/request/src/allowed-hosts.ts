import { FailureCode, TransferError } from './failure';

type HostRule = (url: URL) => boolean;

/** On the global object, so that it binds every copy of this library that a process has loaded. */
const RULE = Symbol.for('@net/request.allowed-hosts');

/**
 * From now on, this thread contacts only what `allows` accepts. It is asked before every request,
 * redirect and FTP connection, and about a `proxy` option. A later call replaces the rule.
 *
 * @example restrictHosts((url) => url.hostname === 'data.example.org');
 */
export function restrictHosts(allows: HostRule): void {
  Reflect.set(globalThis, RULE, allows);
}

export function checkAllowed(url: URL): void {
  const allows = Reflect.get(globalThis, RULE) as HostRule | undefined;
  if (!allows || allows(new URL(url))) return;
  throw new TransferError(
    FailureCode.couldNotConnect,
    `${url.host} is not among the allowed hosts.`,
  );
}
