import {
  type IapAnswer,
  type IapExchange,
  isIapSessionError,
} from "@iap-session/core";
import type {
  AxiosAdapter,
  AxiosError,
  AxiosResponse,
  InternalAxiosRequestConfig as Config,
} from "axios";
import { keepStream } from "../../fetch/src/node-stream.ts";
import { discardBody, findAnswer, isNetworkError } from "./answer.ts";
import { bodyFrom, snapshot } from "./body.ts";
import { forPlugins } from "./error.ts";
import { watchRedirects } from "./redirects.ts";
import type { RequestView } from "./request.ts";
import { addHeaders } from "./stamp.ts";
import { dependsOnPage } from "./target.ts";
import { type Timing, watchTiming } from "./timing.ts";
import { isCustom, sendThrough, type Trace, transmit } from "./transport.ts";

/** Sends a request that the session follows, and sends it again if the session says so. */
export async function send(
  adapter: AxiosAdapter,
  config: Config,
  request: RequestView,
  exchange: IapExchange,
): Promise<AxiosResponse> {
  const body = snapshot(config.data);
  request.body = body ?? null;
  const params = snapshot(config.params);
  const stopFollowing = request.followCancellation();
  // Whether the adapter is one of axios's own. Read once, because axios-mock-adapter deletes `config.adapter`.
  const byName = !isCustom(config.adapter);
  // A write that was redirected may have run, so we must learn of its redirects. Node's http and fetch adapters
  // report them. XMLHttpRequest and custom adapters may not, so there we watch Resource Timing.
  const needsTiming =
    request.method !== "get" && (globalThis.XMLHttpRequest || !byName);
  let timing: Timing | undefined;
  try {
    for (let replay = false; ; replay = true) {
      const held = exchange.hold();
      if (held) await keepStream(config.data, held);

      const trace: Trace = {};
      const stamp = exchange.stamp();
      const [added, removeHeaders] = addHeaders(config, stamp);
      const changes = watchRedirects(config, added, exchange.url, trace);
      if (stamp.credentials) changes.withCredentials = true;
      if (held || replay) {
        changes.data = bodyFrom(body, config);
        changes.params = params;
        if (dependsOnPage(request.url)) {
          changes.url = exchange.url;
          changes.baseURL = undefined;
        }
      }
      swap(config, changes);
      if (needsTiming) timing = watchTiming(exchange.url);

      let response: AxiosResponse | undefined;
      let failure: { error: unknown } | undefined;
      try {
        response = await sendThrough(exchange, () =>
          transmit(adapter, byName, config, exchange, trace),
        );
      } catch (error) {
        failure = { error };
        response = (error as AxiosError | undefined)?.response;
      }
      swap(config, changes);
      removeHeaders(
        (response ?? (failure?.error as AxiosError | undefined))?.config,
      );
      // A session beneath the fetch adapter has given this request up, and axios has wrapped its error. Taken for
      // a network error, the request would be replayed after newer ones.
      const cause = (failure?.error as Error | undefined)?.cause;
      if (isIapSessionError(cause)) throw cause;
      // A hit of axios-cache-interceptor says nothing about the session.
      if (response && (response as { cached?: boolean }).cached && !failure)
        return response;
      if (response && timing?.showsRedirect(response)) {
        trace.redirectedTo ??= response.request?.responseURL || exchange.url;
      }

      const outcome =
        findAnswer(response, failure?.error, trace, config, exchange.url) ??
        (isNetworkError(failure?.error) && failure);
      const verdict =
        outcome && !request.signal?.aborted && exchange.judge(outcome);
      // A plain `false` is not awaited, so that a request on a live session takes no extra microtask.
      if (!verdict || !(await verdict)) {
        if (failure) throw failure.error;
        return response as AxiosResponse;
      }
      discardBody(response);
      if (
        response &&
        outcome !== trace.response &&
        (await timing?.willShowRedirect(response))
      ) {
        (outcome as IapAnswer).redirected = true;
      }
      timing?.stop();
    }
  } catch (error) {
    throw forPlugins(error, config);
  } finally {
    timing?.stop();
    stopFollowing?.();
  }
}

/**
 * Swaps the values in `changes` with those in `config`, so a second call restores the app's values. It works in
 * place, because copying a config would cost more than everything else that this adapter does.
 */
function swap<Values>(config: Values, changes: Partial<Values>): void {
  for (const key in changes) {
    const own = config[key];
    config[key] = changes[key] as typeof own;
    changes[key] = own;
  }
}
