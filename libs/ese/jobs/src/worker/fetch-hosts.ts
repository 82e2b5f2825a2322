const defaultPorts = new Map([
  ['http:', '80'],
  ['https:', '443'],
  ['ftp:', '21'],
  ['ftps:', '990'],
]);

/** Whether a URL matches one of `host`, `host:port`, `*.domain` or `*`. */
export function isHostAllowed(url: URL, allowed: readonly string[]): boolean {
  const hostname = url.hostname.toLowerCase();
  const port = url.port || defaultPorts.get(url.protocol);
  return allowed.some((entry) => {
    const [, name = '', allowedPort = port] = /^(.*?)(?::(\d+))?$/.exec(entry) ?? [];
    const matches = /^\*(\.|$)/.test(name) ? hostname.endsWith(name.slice(1)) : hostname === name;
    return matches && allowedPort === port;
  });
}
