import type { IapSession } from "@iap-session/core";
import {
  Axios,
  type AxiosAdapter,
  type InternalAxiosRequestConfig as Config,
} from "axios";
import { RequestView } from "./request.ts";
import { send } from "./send.ts";
import { possibleUrls, withIapMode } from "./target.ts";
import { resolveAdapter } from "./transport.ts";

/**
 * Our adapter. A second session that is attached to the same instance joins `iapSessions`, so there is one
 * wrapper.
 */
type Wrapper = AxiosAdapter & { iapSessions?: IapSession[] };

/** Puts the session between axios and the adapter that this request would have used. */
export function wrapAdapter(config: Config, session: IapSession): Config {
  // An earlier interceptor has returned nothing. Pass that on, so that axios throws its usual error.
  if (!config) return config;
  const inner = config.adapter;
  const joined = (inner as Wrapper | undefined)?.iapSessions;
  if (joined) {
    joined.push(session);
    return config;
  }

  const sessions = [session];
  const wrapper: Wrapper = (dispatched) => {
    // Put the app's adapter back. Otherwise `error.config` would carry our wrapper, and each time that a retry
    // plug-in resent that config, we would wrap it again.
    dispatched.adapter = inner;
    const adapter = resolveAdapter(inner, dispatched);
    const [url, otherUrl] = possibleUrls(dispatched);
    if (url === undefined) {
      checkMissingUrl(dispatched);
      return adapter(dispatched);
    }

    const request = new RequestView(dispatched, withIapMode(url, dispatched));
    for (const each of sessions) {
      if (otherUrl && !owns(each, new RequestView(dispatched, otherUrl)))
        continue;
      const exchange = each.track(request);
      if (exchange) return send(adapter, dispatched, request, exchange);
    }
    return adapter(dispatched);
  };
  wrapper.iapSessions = sessions;
  config.adapter = wrapper;
  return config;
}

function owns(session: IapSession, request: RequestView): boolean {
  return !!session.track(Object.assign(request, { tentative: true }));
}

/** Throws axios's own error for a missing URL. axios skips that check when the adapter is a function, as ours is. */
function checkMissingUrl(config: Config): void {
  try {
    // A new Axios, because the defaults of the app's instance would bring back a `baseURL` that an interceptor has
    // removed.
    new Axios({}).getUri({ ...config, params: null });
  } catch (error) {
    throw Object.assign(error as Error, { config });
  }
}

/** Calls `wrap` from a request transform, which runs even if interceptors were skipped. */
export function wrapAtDispatch(
  config: Config,
  wrap: (config: Config) => void,
): void {
  function transform(this: Config, data: unknown): unknown {
    this.transformRequest = [this.transformRequest ?? []]
      .flat()
      .filter((other) => other !== transform);
    wrap(this);
    return data;
  }
  config.transformRequest = [config.transformRequest ?? [], transform].flat();
}
