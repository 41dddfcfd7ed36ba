import type { IapExchange, IapSession } from "@iap-session/core";
import axios, {
  type AxiosAdapter,
  type AxiosInstance,
  type AxiosResponse,
  type InternalAxiosRequestConfig as Config,
} from "axios";
import { describeAnswer, discardBody, isNetworkError } from "./answer.ts";
import { describeRequest, snapshotBody } from "./request.ts";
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
    const adapter = getAdapter(inner || axios.defaults.adapter, dispatched);
    const request = describeRequest(instance, dispatched);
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
  const data = snapshotBody(config.data);
  for (;;) {
    const held = exchange.hold();
    if (held) await held;

    const stamped = applyStamp(config, exchange);
    stamped.data = data;
    if (held) {
      stamped.url = exchange.url;
      stamped.baseURL = undefined;
    }

    let response: AxiosResponse | undefined;
    let failure: { error: unknown } | undefined;
    try {
      response = await adapter(stamped);
    } catch (error) {
      failure = { error };
      const thrown = error as { config?: Config; response?: AxiosResponse };
      if (thrown?.config) thrown.config = config;
      response = thrown?.response;
    }
    // The app sees its own config, so a retry from outside does not mistake our headers for its own.
    if (response) response.config = config;

    const verdict = response
      ? exchange.judge(describeAnswer(response, exchange.url))
      : !!failure && isNetworkError(failure.error) && exchange.judge(failure);
    if (!verdict || !(await verdict)) {
      if (failure) throw failure.error;
      return response as AxiosResponse;
    }
    discardBody(response);
  }
}
