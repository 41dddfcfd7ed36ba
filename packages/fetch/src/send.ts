import type { IapSession } from "@iap-session/core";
import {
  addHeaders,
  copyHeaders,
  copyInit,
  isPlatformRequest,
  isRequest,
  isStream,
} from "./arguments.ts";
import { copyBody } from "./copy-body.ts";
import { keepStream } from "./node-stream.ts";
import { RequestView } from "./request.ts";

/**
 * One call of fetch, through the session. `baseFetch` gets a copy of a Request, without any properties that the
 * app has added to it. The body stays in memory until the answer comes, even if it was made from a stream.
 */
export async function send(
  session: IapSession,
  baseFetch: typeof fetch,
  args: Parameters<typeof fetch>,
): Promise<Response> {
  const [input, init] = args;
  // Pass bad arguments on, so that fetch rejects with its own error.
  if (!args.length || typeof (init ?? {}) !== "object") {
    return baseFetch(...args);
  }

  const source = isRequest(input) ? input : undefined;
  // Copied now, as fetch does, so that later changes by the caller do not reach the replay.
  const options = copyInit(init);
  const { body, signal: ownSignal } = options;
  // Read from the caller's Request each time, which keeps it alive: on Node, the signal of a
  // collected or copied Request stops following the original.
  const signal = (): AbortSignal | null | undefined =>
    ownSignal === undefined ? source?.signal : ownSignal;
  const view = new RequestView(input, options, signal(), baseFetch);
  const exchange = session.track(view);
  if (!exchange) return baseFetch(...args);

  const spare =
    source && isPlatformRequest(source) ? new Request(source, init) : undefined;
  options.headers = copyHeaders(
    spare?.headers ??
      (options.headers === undefined ? source?.headers : options.headers),
  );
  if (spare) {
    // fetch resets a Request's referrer when it is given any `init`, and we always give one.
    const { referrer, referrerPolicy } = spare;
    Object.assign(options, { referrer, referrerPolicy, signal: signal() });
    delete options.body;
  } else if (body) options.body = copyBody(body);
  view.body = spare ?? options.body ?? null;

  for (let replay = false; ; replay = true) {
    const held = exchange.hold();
    // A Request of node-fetch has a Node stream for its body. That of the platform's must stay unread, or WebKit can no
    // longer send a form with a file in it.
    if (held) await keepStream(spare ? body : (body ?? source?.body), held);
    // A first send that did not wait uses the caller's own URL and body, which cannot have changed yet.
    const late = held || replay;
    const request = spare && !isStream(body) ? spare.clone() : spare;
    const stamp = exchange.stamp();
    // With a Request, `init.headers` is that Request's own Headers, so a wrapper of fetch may read or change
    // either.
    const headers = request?.headers ?? copyHeaders(options.headers);
    addHeaders(headers, stamp);
    const stamped: RequestInit = { ...options, headers };
    if (stamp.credentials) stamped.credentials = stamp.credentials;
    if (body && !late && !spare) stamped.body = body;
    const transmit = (): Promise<Response> =>
      baseFetch(request ?? source ?? (late ? exchange.url : input), stamped);

    let response: Response;
    try {
      response = await (exchange.send ? exchange.send(transmit) : transmit());
    } catch (error) {
      const network =
        (error as Error)?.name === "TypeError" &&
        !signal()?.aborted &&
        (spare || isWellFormed(exchange.url, options));
      if (network && (await exchange.judge({ error }))) continue;
      throw error;
    }
    const verdict = exchange.judge(response);
    if (!verdict || !(await verdict)) return response;
    // The body of node-fetch, or of a stub, has no such method.
    response.body?.cancel?.().catch(() => {});
  }
}

/** fetch rejects bad arguments with a TypeError, just as it does when the network fails. */
function isWellFormed(url: string, init: RequestInit): boolean {
  try {
    new Request(url, {
      ...init,
      // The failed send has used up a stream, so test without it. A real signal is left out too, because the
      // Request would leave a listener on it.
      body: isStream(init.body) ? "" : init.body,
      signal: init.signal instanceof AbortSignal ? null : init.signal,
    });
    return true;
  } catch {
    return false;
  }
}
