import type { IapExchange, IapSession } from "@iap-session/core";
import axios, {
  type AxiosAdapter,
  type AxiosError,
  type AxiosInstance,
  type AxiosResponse,
  type InternalAxiosRequestConfig as Config,
} from "axios";
import { AnswerView, discardBody, isNetworkError } from "./answer.ts";
import { fullUrl, RequestView, snapshotBody } from "./request.ts";
import { applyStamp } from "./stamp.ts";

/** A wrapper lists its sessions, so that further attachments join it and do not nest. */
type Wrapper = AxiosAdapter & { iapSessions?: IapSession[] };

// The typings of older versions lack the second parameter, without which `env.fetch` is ignored.
const getAdapter = axios.getAdapter as (
  adapter: Config["adapter"],
  config: Config,
) => AxiosAdapter;

/** Puts the session between axios and the adapter that this request would have used. */
export function wrapAdapter(
  instance: AxiosInstance,
  config: Config,
  session: IapSession,
): Config {
  const inner = config.adapter;
  const joined = (inner as Wrapper | undefined)?.iapSessions;
  if (joined) {
    joined.push(session);
    return config;
  }

  const sessions = [session];
  const wrapper: Wrapper = (dispatched) => {
    // Otherwise `error.config` carries the wrapper, and each outside retry would nest another.
    dispatched.adapter = inner;
    // getAdapter would return a function too; this is only the shorter way.
    const adapter =
      typeof inner === "function"
        ? inner
        : getAdapter(inner || axios.defaults.adapter, dispatched);
    const url = fullUrl(instance, dispatched);
    const request = url && new RequestView(dispatched, url);
    for (const candidate of sessions) {
      const exchange = request && candidate.track(request);
      if (exchange) return send(adapter, dispatched, exchange);
    }
    return adapter(dispatched);
  };
  wrapper.iapSessions = sessions;
  config.adapter = wrapper;
  return config;
}

async function send(
  adapter: AxiosAdapter,
  config: Config,
  exchange: IapExchange,
): Promise<AxiosResponse> {
  const body = snapshotBody(config.data);
  for (;;) {
    const held = exchange.hold();
    if (held) await held;

    const undoStamp = applyStamp(config, exchange, body, !!held);
    let response: AxiosResponse | undefined;
    let failure: { error: unknown } | undefined;
    try {
      response = await exchange.send(() => adapter(config));
    } catch (error) {
      failure = { error };
      response = (error as AxiosError | undefined)?.response;
    }
    undoStamp();

    const verdict = response
      ? exchange.judge(new AnswerView(response, exchange.url))
      : !!failure && isNetworkError(failure.error) && exchange.judge(failure);
    // A plain `false` is not awaited, which spares a live request a promise turn.
    if (!verdict || !(await verdict)) {
      if (failure) throw failure.error;
      return response as AxiosResponse;
    }
    discardBody(response);
  }
}
