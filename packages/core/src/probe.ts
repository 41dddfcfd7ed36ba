import type { Config } from "./config.ts";
import { UNPROTECTED_PROBE, type Warn } from "./diagnostics.ts";
import type { Nonces } from "./nonces.ts";
import { createProbeQueue } from "./probe-queue.ts";
import type { Ask } from "./probe-request.ts";
import type { Verdict } from "./verdict.ts";

/** What a probe found out about the session. */
export type Reading =
  | "live"
  | "expired"
  /** Across origins: the server is there, but CORS hides its answer. */
  | "unreadable"
  | "denied"
  | "outage";

/** `routine`: nothing has failed. `doubt`: something has. `recovery`: the session is known to have ended. */
type Occasion = "routine" | "doubt" | "recovery";

/** Calls share a probe under way if it began after the `tick()` given as `since`. */
export interface Probe {
  tick(): number;
  /** Asks `probeUrl`, and whatever else it takes to understand the answer. */
  check(since: number, occasion: Occasion): Promise<Reading>;
  /** Asks the proxy itself whether a 401 can have been its own. */
  checkUnauthorized(since: number): Promise<Reading>;
  /** The signed-in account, if it can be read. */
  account(): Promise<string | undefined>;
}

export function createProbe(
  config: Config,
  ask: Ask,
  nonces: Nonces,
  warn: Warn,
): Probe {
  const { origin, crossOrigin, probeUrl, identityUrl } = config;
  const queue = createProbeQueue();
  let knownProtected = false;

  async function check(occasion: Occasion): Promise<Reading> {
    const { verdict } = await ask(probeUrl);
    const reading = await explain(verdict, occasion);
    knownProtected ||= reading === "expired" && verdict !== "app";
    return reading;
  }

  function explain(
    verdict: Verdict,
    occasion: Occasion,
  ): Reading | Promise<Reading> {
    switch (verdict) {
      case "app":
        return knownProtected || occasion === "routine" ? "live" : crossCheck();
      case "unauthorized":
        return explainUnauthorized();
      case "redirect":
        return explainRedirect();
      case "network-error":
        return explainNetworkError(occasion);
      default:
        return verdict;
    }
  }

  /** A probeUrl outside IAP would call every session live. */
  async function crossCheck(): Promise<Reading> {
    const { verdict } = await ask(`${origin}/?gcp-iap-mode=IDENTITY`);
    const refused =
      verdict === "expired" || (verdict === "unauthorized" && !crossOrigin);
    // Behind another proxy a redirect may be the app's own, so it is only worth a hint.
    if (refused || verdict === "redirect") warn(UNPROTECTED_PROBE);
    return refused ? "expired" : "live";
  }

  /** IAP answers IDENTITY itself, so an app that says 401 on every path has no say here. */
  async function explainUnauthorized(): Promise<Reading> {
    const { verdict } = await ask(identityUrl, crossOrigin ? "page" : "script");
    const refusal = crossOrigin ? "redirect" : "unauthorized";
    if (verdict === "expired" || verdict === refusal) return "expired";
    const unanswered = verdict === "network-error" && !crossOrigin;
    return verdict === "outage" || unanswered ? "outage" : "live";
  }

  /** Script cannot see a redirect's target, so ask who is signed in, then whether every path redirects. */
  async function explainRedirect(): Promise<Reading> {
    if (crossOrigin && !nonces.few()) return "expired";
    const identity = await ask(identityUrl);
    if (identity.verdict === "outage") return "outage";
    if (identity.verdict !== "app") return "expired";
    const { verdict } = await ask(`${origin}/iap-session-probe`);
    if (verdict === "redirect") return identity.account ? "denied" : "expired";
    if (verdict === "app" || verdict === "unauthorized") return "live";
    return verdict === "network-error" ? "outage" : verdict;
  }

  async function explainNetworkError(occasion: Occasion): Promise<Reading> {
    if (!crossOrigin) return "outage";
    // A recovery keeps waiting in either case, so spare the request.
    if (occasion === "recovery") return "unreadable";
    const { verdict } = await ask(probeUrl, "no-cors");
    return verdict === "app" ? "unreadable" : "outage";
  }

  return {
    tick: queue.tick,
    check: (since, occasion) =>
      queue.share("check", since, () => check(occasion)),
    checkUnauthorized: (since) =>
      queue.share("unauthorized", since, explainUnauthorized),
    account: () =>
      queue.share(
        "account",
        queue.tick(),
        async () => (await ask(identityUrl)).account,
      ),
  };
}
