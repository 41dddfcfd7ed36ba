import type { IapExchange } from "@iap-session/core";
import type { InternalAxiosRequestConfig as Config } from "axios";

/**
 * Readies `config` for one send, and returns the function that undoes this: the app gets its own
 * config back, with no token in it for a log or an outside retry to pick up. In place, because
 * copying a config would cost more than all else that the adapter does.
 */
export function applyStamp(
  config: Config,
  exchange: IapExchange,
  body: unknown,
  waited: boolean,
): () => void {
  const { headers, data, url, baseURL, withCredentials, beforeRedirect } =
    config;
  const stamp = exchange.stamp();
  const added = stamp.headers.filter(([name]) => !headers.has(name));
  for (const [name, value] of added) headers[name] = value;

  config.data = body;
  if (stamp.credentials) config.withCredentials = true;
  if (waited) {
    config.url = exchange.url;
    config.baseURL = undefined;
  }
  // Left alone, the http adapter passes a token on to subdomains, and drops
  // Proxy-Authorization even within the origin.
  config.beforeRedirect = (options, ...details) => {
    const sameOrigin =
      new URL(options.href).origin === new URL(exchange.url).origin;
    for (const [name, value] of added) {
      if (sameOrigin) options.headers[name] = value;
      else if (options.headers[name] === value) delete options.headers[name];
    }
    beforeRedirect?.(options, ...details);
  };

  return () => {
    for (const [name] of added) delete headers[name];
    config.data = data;
    config.beforeRedirect = beforeRedirect;
    if (stamp.credentials) config.withCredentials = withCredentials;
    if (waited) {
      config.url = url;
      config.baseURL = baseURL;
    }
  };
}
