import {
  type IapExchange,
  type IapSession,
  isIapSessionError,
} from "@iap-session/core";
import ky, {
  type Hooks,
  isForceRetryError,
  isTimeoutError,
  type Options,
} from "ky";
import { applyStamp } from "./stamp.ts";

const REPLAY_CODE = "IAP_SESSION_REPLAY";

/**
 * Rewrites the options of one request so that ky itself sends the replay, as a forced retry in a
 * slot reserved for it. All waiting happens in hooks, where `timeout` does not run.
 */
export function followRequest(options: Options, sessions: IapSession[]): void {
  const retry =
    typeof options.retry === "number"
      ? { limit: options.retry }
      : (options.retry ?? {});
  const { limit = 2 } = retry;
  // Leave a bad value for ky to report, rather than add one to it.
  if (typeof retry !== "object" || !Number.isInteger(limit) || limit < 0) {
    return;
  }

  const { hooks = {}, fetch: baseFetch = globalThis.fetch } = options;
  // `retry: 0` is how ky users keep a streamed upload from being buffered.
  const oneShot = limit === 0 && options.body instanceof ReadableStream;
  let exchange: IapExchange | undefined;
  let trackedUrl: string | undefined;
  let signal: AbortSignal | null | undefined;
  let latest: Request;
  let replays = 0;
  /** What the last send returned. `judged` marks the stand-in for a network error. */
  let sent: { response: Response; judged: boolean } | undefined;
  let failure: { error: unknown } | undefined;

  /** The app's hooks may point a retry elsewhere, so the URL is checked at each step. */
  function track(request: Request): IapExchange | undefined {
    latest = request;
    if (request.url === trackedUrl) return exchange;
    trackedUrl = request.url;
    exchange = undefined;
    for (const session of sessions) {
      exchange ??= session.track({
        url: request.url,
        method: request.method,
        credentials: request.credentials,
        signal,
        oneShot,
        get headers() {
          return latest.headers;
        },
      });
    }
    return exchange;
  }

  /** Hides the replay from the app's hooks, which count and see only their own retries. */
  function withoutReplay<State extends { retryCount: number }, Result>(
    hook: (state: State) => Result,
  ): (state: State) => Result {
    return (state) =>
      hook({ ...state, retryCount: state.retryCount - replays });
  }

  options.fetch = async (input, init) => {
    if (failure) throw failure.error;
    const request = input as Request;
    const current = track(request);
    sent = undefined;
    if (!current) return baseFetch(request, init);

    try {
      const response = await current.send(() =>
        baseFetch(...applyStamp(request, init, current.stamp(), replays > 0)),
      );
      sent = { response, judged: false };
    } catch (error) {
      const network =
        (error as Error)?.name === "TypeError" && !request.signal.aborted;
      if (!network || !(await current.judge({ error })) || replays) throw error;
      sent = { response: new Response(null, { status: 401 }), judged: true };
    }
    return sent.response;
  };

  options.retry = {
    ...retry,
    limit: oneShot ? 0 : limit + 1,
    shouldRetry: withoutReplay((state) =>
      failure || isIapSessionError(state.error) || state.retryCount > limit
        ? false
        : retry.shouldRetry?.(state),
    ),
  };

  const isReplay = (error: Error): boolean =>
    isForceRetryError(error) && error.code === REPLAY_CODE;

  // A new object, because the arrays in the old one belong to the ky instance.
  options.hooks = {
    ...hooks,
    beforeRequest: [
      ...(hooks.beforeRequest ?? []),
      (state) => {
        // Not the request's signal: on Node, that of a cloned Request can stop following the caller's.
        signal = state.options.signal;
        return track(state.request)?.hold();
      },
    ],
    afterResponse: [
      async () => {
        const last = sent;
        sent = undefined;
        if (!last || !exchange) return undefined;
        const again = last.judged || (await exchange.judge(last.response));
        if (!again || replays) return undefined;
        // With no slot to retry in, wait here for the `not-replayed` that is sure to come.
        if (oneShot) return exchange.hold();
        replays = 1;
        return ky.retry({ delay: 0, code: REPLAY_CODE });
      },
      ...(hooks.afterResponse ?? []).map(withoutReplay),
    ],
    beforeRetry: [
      async (state) => {
        // The app's own forced retries skip shouldRetry, and must not use the reserved slot.
        if (state.retryCount - replays > limit) throw state.error;
        // A timeout has aborted the last try's signal. ky 2.0 has no new one yet.
        if (isTimeoutError(state.error)) {
          const next = state.options.signal;
          signal = next?.aborted ? options.signal : next;
          trackedUrl = undefined;
        }
        try {
          await track(state.request)?.hold();
        } catch (error) {
          // Thrown from fetch instead, because errors from here bypass beforeError hooks.
          failure = { error };
        }
      },
      ...(hooks.beforeRetry ?? []).map((hook) =>
        withoutReplay((state: Parameters<typeof hook>[0]) =>
          failure || isReplay(state.error) ? undefined : hook(state),
        ),
      ),
    ],
    beforeError: (hooks.beforeError ?? []).map(withoutReplay),
  } satisfies Hooks;
}
