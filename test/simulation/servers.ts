export const ORIGIN = "https://app.example";
/** Each way between a tab and the proxy, in milliseconds. */
export const TRIP = 10;
/** How much longer a late answer takes. */
export const LATENESS = 3000;
/** How long the app's server takes to renew its own login. */
export const LOGIN_TIME = 200;

const MARKER = { "x-goog-iap-generated-response": "true" };
const PROBE_STATUS = { ok: 200, missing: 404, forbidden: 403, public: 200 };

const answer = (status, headers?) => new Response(null, { status, headers });
const withMembers = (response, members) =>
  Object.defineProperties(response, Object.getOwnPropertyDescriptors(members));

/** All that is beyond the browser: the network, a firewall, the proxy, and an app that logs what it commits. */
export function createServers(world, clock) {
  const isIap = world.proxy === "iap";
  /** Cookies and tokens, each with the time for which it was good. */
  const credentials = [];
  const tokens = new Map();
  let hasAppLogin = true;

  const servers = {
    credentials,
    cookie: undefined,
    outage: undefined,
    /** `{ request, account, at }` for each write that ran. */
    commits: [],
    /** `{ tab, account, at }` for each time that IAP named the account. */
    identityChecks: [],

    signIn(account) {
      servers.expire();
      servers.cookie = issue(account);
    },
    issueToken(account) {
      const claims = { exp: clock.date() / 1000 + 40, id: credentials.length };
      const token = `e30.${btoa(JSON.stringify(claims))}.x`;
      tokens.set(`Bearer ${token}`, issue(account));
      return token;
    },
    expire() {
      for (const credential of credentials)
        credential.until = Math.min(credential.until, clock.now);
    },
    lapseAppLogin() {
      hasAppLogin = false;
    },
    fetch,
  };

  function issue(account) {
    credentials.push({ account, since: clock.now, until: Infinity });
    return credentials.at(-1);
  }

  function refusal({ redirect }) {
    if (world.proxy !== "redirects") return answer(401, isIap ? MARKER : {});
    if (redirect !== "manual") return "network-error";
    return withMembers(answer(200), {
      status: 0,
      ok: false,
      type: "opaqueredirect",
    });
  }

  /** What comes back for something that has just reached the firewall. */
  async function serve(tab, visit, send) {
    const { url, credential, request } = visit;
    const mode = isIap && url.searchParams.get("gcp-iap-mode");
    const outage = clock.now < servers.outage?.until && servers.outage.kind;
    const isProbeUrl = url.pathname === "/ping";
    if (outage === "network") return "network-error";
    if (outage && outage !== "iap") return answer(Number(outage.slice(-3)));
    if (isProbeUrl && world.probeUrl === "public") return answer(200);
    if (outage) return answer(502, isIap ? MARKER : {});

    if (mode === "CLEAR_LOGIN_COOKIE") {
      servers.expire();
      return answer(200, MARKER);
    }
    if (!(clock.now < credential?.until)) {
      if (send) send.refusedAt = clock.now;
      return refusal(visit);
    }
    const { account } = credential;
    if (mode === "IDENTITY") {
      servers.identityChecks.push({ tab, account, at: clock.now });
      return withMembers(answer(200, MARKER), {
        json: async () => ({ sub: account }),
        text: async () => JSON.stringify({ sub: account }),
      });
    }
    if (isIap && world.bobIsDenied && account === "bob")
      return answer(403, MARKER);
    if (url.pathname === "/login") {
      await clock.sleep(LOGIN_TIME);
      hasAppLogin = true;
    }
    if (!request)
      return answer(isProbeUrl ? PROBE_STATUS[world.probeUrl] : 200);

    if (!hasAppLogin && request.method !== "GET") {
      send.wasUnauthorized = true;
      return answer(401);
    }

    await clock.sleep(request.appTime);
    if (request.method !== "GET") {
      const commit = { request, send, account, at: clock.now };
      servers.commits.push(commit);
      request.runs.push(commit);
    }
    if (request.sends[0] !== send) return answer(200);
    if (request.fate.endsWith("lost")) return "network-error";
    if (request.fate !== "redirected") return answer(200);
    servers.expire();
    const second = refusal({});
    return second === "network-error"
      ? second
      : withMembers(second, { redirected: true, url: `${ORIGIN}/saved` });
  }

  /** The `fetch` at the bottom of a tab. `requests` are those of the app, by their `x-id` header. */
  function fetch(tab, requests, input, init = {}) {
    const read = (name) => init[name] ?? input[name];
    const url = new URL(input.url ?? input);
    const signal = read("signal");
    if (signal?.aborted) return Promise.reject(signal.reason);

    let credential = tab.quirk === "embedded" ? tab.cookie : servers.cookie;
    const headers = new Headers(read("headers"));
    if (world.credential === "token")
      credential = tokens.get(headers.get("authorization"));
    if (read("credentials") === "omit") credential = undefined;
    const request = requests[headers.get("x-id")];
    const send = request && { at: clock.now, credential };
    request?.sends.push(send);
    const isLate =
      request?.fate.startsWith("late") && request.sends.length === 1;
    const visit = { url, credential, request, redirect: read("redirect") };

    return new Promise((resolve, reject) => {
      const abort = () => reject(signal.reason);
      signal?.addEventListener("abort", abort);
      clock.setTimeout(async () => {
        const result = await serve(tab, visit, send);
        await clock.sleep(TRIP + (isLate ? LATENESS : 0));
        if (send) send.answeredAt = clock.now;
        signal?.removeEventListener("abort", abort);
        if (result === "network-error")
          reject(new TypeError("Failed to fetch"));
        else resolve(result);
      }, TRIP);
    });
  }

  return servers;
}
