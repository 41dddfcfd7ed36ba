import { urlOf } from "./arguments.ts";

type Fetch = typeof fetch;

/** Our own functions, and wrappers of them. Sending through one would go round in a circle. */
const leadsToUs = new WeakSet<Fetch>();
/** The replacement that is being called at this very moment. */
let calling: Fetch | undefined;
/** Requests that a replacement has been given and has not answered. */
const unanswered = new Set<{ via: Fetch; path: string }>();
/** Answers to requests that a replacement seemed to have handed back to us. */
const handedBack = new WeakSet<Response>();

export function markAsOurs(iapFetch: Fetch): Fetch {
  leadsToUs.add(iapFetch);
  return iapFetch;
}

/**
 * Returns a function that calls the global `fetch` of the moment, so that a later stub is used.
 * A replacement may as well be a wrapper around us, which shows only when it hands a request back.
 * That request, and all later ones, go to the `fetch` that was global at first.
 */
export function followGlobalFetch(): Fetch {
  const original: Fetch | undefined = globalThis.fetch;
  // In a browser, a replacement is a wrapper far more often than a stub, and should see each request once.
  if (String(original).includes("[native code]")) return original;

  return (...args) => {
    const current = globalThis.fetch;
    if (calling) leadsToUs.add(calling);
    if (current && current !== original && !leadsToUs.has(current)) {
      return callReplacement(current, original, args);
    }
    if (!original) {
      throw new TypeError(
        "createIapFetch: there is no global fetch to wrap. Pass one as `baseFetch`.",
      );
    }
    return original(...args);
  };
}

async function callReplacement(
  via: Fetch,
  original: Fetch | undefined,
  args: Parameters<Fetch>,
): Promise<Response> {
  const path = urlOf(args[0]).replace(/[?#].*/, "");
  // An asynchronous wrapper may rebuild the request, so only its URL tells that it has come back.
  // Mock functions are exempt: a test may well ask for one URL twice.
  const seemsHandedBack = [...unanswered].some(
    (request) => request.via === via && path.endsWith(request.path),
  );
  if (original && seemsHandedBack && !("mock" in via)) {
    const response = await original(...args);
    handedBack.add(response);
    return response;
  }

  const request = { via, path };
  // Not at once, because a second call in this same tick comes from the app.
  const listed = Promise.resolve().then(() => unanswered.add(request));
  try {
    const response = await callWatched(via, args);
    if (handedBack.has(response)) leadsToUs.add(via);
    return response;
  } finally {
    listed.then(() => unanswered.delete(request));
  }
}

function callWatched(via: Fetch, args: Parameters<Fetch>): Promise<Response> {
  calling = via;
  try {
    return via(...args);
  } finally {
    calling = undefined;
  }
}
