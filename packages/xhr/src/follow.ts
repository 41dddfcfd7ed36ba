import type { IapExchange, IapRequest } from "@iap-session/core";
import { describeAnswer, wasRedirected } from "./answer.ts";
import type { Body } from "./body.ts";
import { DONE, type Relay } from "./relay.ts";

/** What the app gave to `open()` and `setRequestHeader()`. */
export interface Opening {
  method: string;
  url: string;
  options: [async: boolean, username?: string, password?: string];
  headers: [name: string, value: string][];
}

export function describeRequest(
  { method, url, headers }: Opening,
  signal?: AbortSignal,
  body: unknown = null,
  adapter?: unknown,
): IapRequest {
  return {
    url,
    method,
    signal,
    body,
    adapter,
    get headers() {
      return new Headers(headers);
    },
  };
}

/**
 * Takes one request through the session. Unless it is held, the first send happens before this returns, with the
 * app's own `body`. A later send uses `copy`, because the app may have changed `body` by then.
 */
export async function follow(
  exchange: IapExchange,
  relay: Relay,
  opening: Opening,
  body: Body,
  copy: Body,
): Promise<void> {
  const { method, url, options, headers } = opening;
  const { signal } = relay;
  const isWrite = !/^(GET|HEAD)$/i.test(method);
  relay.uploads = isWrite && body != null;

  /** Sends once, and says whether to send again. */
  function attempt(): Promise<boolean> {
    const { native } = relay;
    const stamp = exchange.stamp();
    for (const [name, value] of stamp.headers) {
      if (!headers.some(([own]) => own.toLowerCase() === name.toLowerCase())) {
        native.setRequestHeader(name, value);
      }
    }
    if (stamp.credentials) native.withCredentials = true;

    return new Promise((resolve) => {
      let judged = false;
      let lastEvent = "";
      const ended = new Promise((end) => {
        signal.addEventListener("abort", end);
        relay.onEvent = (type) => {
          // A `loadend` before the answer belongs to the previous request, if one of its listeners sent this one.
          if (judged && type === "loadend") end(lastEvent);
          lastEvent = type;
          if (judged || !(native.status || native.readyState === DONE)) return;
          judged = true;
          const verdict = native.status ? judgeAnswer() : judgeFailure();
          if (verdict) relay.hide();
          resolve(verdict);
        };
      });
      let refused: boolean | Promise<boolean> = false;
      const endedRefused = ended.then(() => refused).catch(() => false);
      const redirected = isWrite && wasRedirected(url, endedRefused);

      /** A timeout or an abort also has status 0. Only the last event tells a network error from those, which the session need not judge. */
      async function judgeFailure(): Promise<boolean> {
        const error = new TypeError("XMLHttpRequest failed.");
        return (await ended) === "error" && exchange.judge({ error });
      }

      function judgeAnswer(): false | Promise<boolean> {
        const answer = describeAnswer(native, url);
        refused = exchange.judge(answer);
        if (!refused) return false;
        return Promise.resolve(refused).then(async (again) => {
          if (again && (await redirected)) answer.redirected = true;
          return again;
        });
      }

      if (exchange.send) exchange.send(() => relay.send(body));
      else relay.send(body);
    });
  }

  try {
    for (let replay = false; !signal.aborted; replay = true) {
      const held = exchange.hold();
      if (held || replay) {
        relay.replace();
        relay.start();
        await held;
        if (signal.aborted) return;
        relay.native.open(method, url, ...options);
        for (const header of headers) relay.native.setRequestHeader(...header);
        relay.resume();
        body = copy;
      }
      if (!(await attempt())) break;
    }
    if (!signal.aborted) relay.reveal();
  } catch (error) {
    if (signal.aborted) return;
    relay.error = error;
    relay.fail("error");
  }
}
