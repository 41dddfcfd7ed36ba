import type { IapStamp } from "@iap-session/core";
import { AxiosHeaders, type InternalAxiosRequestConfig as Config } from "axios";

type Added = IapStamp["headers"];
type BeforeRedirect = NonNullable<Config["beforeRedirect"]>;

/**
 * The headers for one send, and those of them that are ours. A copy, because the app's object ends up
 * in its errors, and an interceptor may share it with requests to other origins.
 */
export function stampHeaders(
  own: AxiosHeaders,
  stamp: IapStamp,
): [headers: AxiosHeaders, added: Added] {
  // The session asks for `Authorization` only if the app sends none. A `null` there drops a default of the app's, not the token.
  const added = stamp.headers.filter(
    ([name]) => name === "Authorization" || !own.has(name),
  );
  const headers = Object.assign(new AxiosHeaders(), own);
  for (const [name, value] of added) {
    // Only set() overrules a `false` in another spelling. It is slow, so the rest go without.
    if (name === "Authorization") headers.set(name, value, true);
    else headers[name] = value;
  }
  return [headers, added];
}

/** Passes on to the app's object what the adapter did to the copy, such as setting `Content-Length`. */
export function copyBack(
  sent: AxiosHeaders,
  own: AxiosHeaders,
  added: Added,
): void {
  for (const name of Object.keys(own)) if (!(name in sent)) delete own[name];
  for (const name of Object.keys(sent)) {
    if (!isAdded(added, name, sent[name])) own[name] = sent[name];
  }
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
