import type { IapStamp } from "@iap-session/core";
import type { InternalAxiosRequestConfig as Config } from "axios";

type BeforeRedirect = NonNullable<Config["beforeRedirect"]>;

/** Adds the headers that the request lacks. Returns those, and the function that takes them off again. */
export function addHeaders(
  { headers }: Config,
  stamp: IapStamp,
): [added: IapStamp["headers"], remove: () => void] {
  const added: [string, string][] = [];
  const switchedOff: [string, null | false][] = [];
  for (const [name, value] of stamp.headers) {
    if (!headers.has(name)) headers[name] = value;
    else {
      // `Authorization: null` drops a default of the app's, and is not meant for the session's token.
      const own = headers.get(name);
      if (name !== "Authorization" || (own !== null && own !== false)) continue;
      switchedOff.push([name, own]);
      headers.set(name, value, true);
    }
    added.push([name, value]);
  }
  return [
    added,
    () => {
      for (const [name, own] of switchedOff) headers.set(name, own, true);
      for (const [name, value] of added) {
        if (headers[name] === value) delete headers[name];
      }
    },
  ];
}

/**
 * The http adapter's `beforeRedirect`. Left alone, that adapter passes a token on to subdomains,
 * and drops Proxy-Authorization even within the origin.
 */
export function guardRedirects(
  own: BeforeRedirect | undefined,
  added: IapStamp["headers"],
  url: string,
  onRedirect: (url: string) => void,
): BeforeRedirect {
  let left = false;
  return (options, ...details) => {
    const server = (): string =>
      [options.protocol, options.host, options.hostname, options.port].join();
    for (const [name, value] of added) {
      if (options.headers[name] === value) delete options.headers[name];
    }
    onRedirect(options.href);

    const before = server();
    own?.(options, ...details);
    // The app's hook may point the request at another server.
    left ||=
      server() !== before ||
      new URL(options.href).origin !== new URL(url).origin;
    if (!left)
      options.headers = { ...Object.fromEntries(added), ...options.headers };
  };
}
