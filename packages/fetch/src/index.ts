import type { IapExchange, IapSession, IapStamp } from "@iap-session/core";

/**
 * Returns a `fetch` whose requests to the session's origin wait out an expired session and are then
 * replayed, once. All other requests go to `baseFetch` as they are.
 *
 * @param baseFetch The `fetch` to wrap. Default: the global one, as it is now, so that the result can replace it.
 * @example
 * const iapFetch = createIapFetch(session);
 * const response = await iapFetch("/api/items");
 */
export function createIapFetch(
  session: IapSession,
  baseFetch: typeof fetch = globalThis.fetch,
): typeof fetch {
  if (typeof session?.track !== "function") {
    throw new TypeError(
      "createIapFetch: `session` must come from createIapSession().",
    );
  }
  if (typeof baseFetch !== "function") {
    throw new TypeError("createIapFetch: `baseFetch` must be a function.");
  }

  return async (input, init) => {
    const source = isRequest(input) ? input : undefined;
    const ownSignal = init?.signal;
    // Read from the caller's Request each time, which keeps it alive: on Node, the signal of a
    // collected or copied Request stops following the original.
    const signal = (): AbortSignal | null | undefined =>
      ownSignal === undefined ? source?.signal : ownSignal;
    const oneShot = isStream(init?.body);
    let headers: Headers | undefined;
    const exchange = session.track({
      url: source?.url ?? String(input),
      method: init?.method ?? source?.method ?? "GET",
      credentials: init?.credentials ?? source?.credentials,
      signal: signal(),
      oneShot,
      get headers() {
        return headers ?? new Headers();
      },
    });
    if (!exchange) return baseFetch(input, init);

    // Copied now, as fetch does, so that later changes by the caller do not reach the replay.
    let options: RequestInit = { ...init, signal: signal() };
    let spare: Request | undefined;
    const mutableBody = init?.body && typeof init.body !== "string" && !oneShot;
    // A Request may also stand in for `init`, and then has no own properties to copy.
    if (source || mutableBody || isRequest(init)) {
      spare = new Request(input, init);
      const { referrer, referrerPolicy } = spare;
      options = { ...options, body: undefined, referrer, referrerPolicy };
    }
    headers = spare?.headers ?? new Headers(init?.headers);

    for (let replay = false; ; replay = true) {
      const held = exchange.hold();
      if (held) await held;
      const target = spare && !oneShot && !replay ? spare.clone() : spare;
      const stamped = applyStamp(options, headers, exchange.stamp());
      const response = await attempt(exchange, signal, () =>
        baseFetch(target ?? (held ? exchange.url : input), stamped),
      );
      if (response) return response;
    }
  };
}

/** Sends once. Returns `undefined` if the request is to be sent again. */
async function attempt(
  exchange: IapExchange,
  signal: () => AbortSignal | null | undefined,
  send: () => Promise<Response>,
): Promise<Response | undefined> {
  let response: Response;
  try {
    response = await send();
  } catch (error) {
    const network =
      (error as Error)?.name === "TypeError" && !signal()?.aborted;
    if (network && (await exchange.judge({ error }))) return undefined;
    throw error;
  }
  if (!(await exchange.judge(response))) return response;
  response.body?.cancel().catch(() => {});
  return undefined;
}

function applyStamp(
  options: RequestInit,
  own: Headers,
  stamp: IapStamp,
): RequestInit {
  const headers = new Headers(own);
  for (const [name, value] of stamp.headers) {
    if (!headers.has(name)) headers.set(name, value);
  }
  const stamped = { ...options, headers };
  if (stamp.credentials) stamped.credentials = stamp.credentials;
  return stamped;
}

/** By shape, because a Request from another frame is no instance of this one's class. */
function isRequest(value: unknown): value is Request {
  return typeof (value as Request)?.url === "string";
}

/** Web streams, and the Node streams and async generators that Node's fetch accepts. */
function isStream(body: unknown): boolean {
  return (
    typeof body === "object" &&
    body !== null &&
    ("getReader" in body || Symbol.asyncIterator in body)
  );
}
