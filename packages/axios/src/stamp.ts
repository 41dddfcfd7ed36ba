import type { IapStamp } from "@iap-session/core";
import type { InternalAxiosRequestConfig as Config } from "axios";

type Added = IapStamp["headers"];
type BeforeRedirect = NonNullable<Config["beforeRedirect"]>;

/**
 * Adds the headers that the request lacks. Returns those, and the function that takes them off again:
 * off the config that the answer `shows` too, since an adapter of the app's may have made a copy.
 */
export function addHeaders(
  config: Config,
  stamp: IapStamp,
): [added: Added, remove: (shows: Config | undefined) => void] {
  // The session asks for `Authorization` only if the app sends none. A `null` there drops a default of the app's, not the token.
  const added = stamp.headers.filter(
    ([name]) => name === "Authorization" || !config.headers.has(name),
  );
  // An interceptor may share its object with requests to other origins, so a token goes into a copy.
  const hasToken = added.some(([name]) => name.endsWith("Authorization"));
  if (hasToken) config.headers = config.headers.concat();
  const { headers } = config;
  const before = { ...headers };
  for (const [name, value] of added) {
    // Only set() overrules a `false` in another spelling, but it is slow.
    if (hasToken) headers.set(name, value, true);
    else headers[name] = value;
  }

  function removeFrom(object: Record<string, unknown>): void {
    for (const name of Object.keys(object)) {
      if (!isAdded(added, name, object[name])) continue;
      if (name in before) object[name] = before[name];
      else delete object[name];
    }
  }
  return [
    added,
    (shows = config) => {
      removeFrom(headers);
      if (shows?.headers !== headers) removeFrom(shows?.headers ?? {});
    },
  ];
}

/** axios may have given the header the app's spelling. */
function isAdded(added: Added, name: string, value: unknown): boolean {
  return added.some(
    (ours) => ours[1] === value && ours[0].toLowerCase() === name.toLowerCase(),
  );
}

/**
 * The http adapter's `beforeRedirect`. Left alone, that adapter passes a token on to subdomains,
 * and drops Proxy-Authorization even within the origin.
 */
export function guardRedirects(
  own: BeforeRedirect | undefined,
  added: Added,
  url: string,
  onRedirect: (url: string) => void,
): BeforeRedirect {
  let left = false;
  return (options, ...details) => {
    const server = (): string =>
      [options.protocol, options.host, options.hostname, options.port].join();
    for (const [name, value] of Object.entries(options.headers)) {
      if (isAdded(added, name, value)) delete options.headers[name];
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
