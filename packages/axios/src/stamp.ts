import type { IapExchange } from "@iap-session/core";
import { AxiosHeaders, type InternalAxiosRequestConfig as Config } from "axios";

/** Returns the config for one send. The app's own is left as it was. */
export function applyStamp(config: Config, exchange: IapExchange): Config {
  const stamp = exchange.stamp();
  const headers = Object.assign(new AxiosHeaders(), config.headers);
  const added = stamp.headers.filter(([name]) => !headers.has(name));
  for (const [name, value] of added) headers[name] = value;

  return {
    ...config,
    headers,
    withCredentials: stamp.credentials ? true : config.withCredentials,
    // Left alone, the http adapter passes a token on to subdomains, and drops
    // Proxy-Authorization even within the origin.
    beforeRedirect(options, ...details) {
      const sameOrigin =
        new URL(options.href).origin === new URL(exchange.url).origin;
      for (const [name, value] of added) {
        if (sameOrigin) options.headers[name] = value;
        else if (options.headers[name] === value) delete options.headers[name];
      }
      config.beforeRedirect?.(options, ...details);
    },
  };
}
