import type { Config } from "../config.ts";
import { UNPROTECTED_PROBE, type Warn } from "../diagnostics.ts";
import { modeUrl } from "./iap.ts";
import type { Knowledge } from "./knowledge.ts";
import type { Nonces } from "./nonces.ts";
import { createProbeQueue } from "./probe-queue.ts";
import type { SendProbe } from "./send-probe.ts";
import type { Verdict } from "./verdict.ts";

/** What the verdicts on one or more probes add up to. */
export type Finding =
  | "live"
  | "expired"
  /** Across origins: the server is there, but CORS hides its answer. */
  | "unreadable"
  | "denied"
  | "outage";

type CheckReason = "nothing-failed" | "request-failed" | "recovering";

/** Calls share a probe under way if it began after the `mark()` given as `since`. */
export interface Prober {
  mark(): number;
  /** Asks `probeUrl`, and whatever else it takes to understand the answer. */
  check(since: number, reason: CheckReason): Promise<Finding>;
  /** Asks the proxy itself whether a 401 can have been its own. */
  checkUnauthorized(since: number): Promise<Finding>;
  /** The signed-in account, if it can be read. */
  account(): Promise<string | undefined>;
}

export function createProber(
  config: Config,
  sendProbe: SendProbe,
  knowledge: Knowledge,
  nonces: Nonces,
  warn: Warn,
): Prober {
  const { origin, crossOrigin, probeUrl, identityUrl } = config;
  const queue = createProbeQueue();

  async function check(reason: CheckReason): Promise<Finding> {
    const { verdict } = await sendProbe(probeUrl);
    const finding = await explain(verdict, reason);
    knowledge.protectsProbeUrl ||= finding === "expired" && verdict !== "app";
    return finding;
  }

  function explain(
    verdict: Verdict,
    reason: CheckReason,
  ): Finding | Promise<Finding> {
    switch (verdict) {
      case "app":
        return knowledge.protectsProbeUrl || reason === "nothing-failed"
          ? "live"
          : crossCheck();
      case "unauthorized":
        return explainUnauthorized();
      case "redirect":
        return explainRedirect();
      case "network-error":
        return explainNetworkError(reason);
      default:
        return verdict;
    }
  }

  /** A probeUrl outside IAP would call every session live. */
  async function crossCheck(): Promise<Finding> {
    const { verdict } = await sendProbe(modeUrl(`${origin}/`, "IDENTITY"));
    const refused =
      verdict === "expired" || (verdict === "unauthorized" && !crossOrigin);
    // Behind another proxy a redirect may be the app's own, so it is only worth a hint.
    if (refused || verdict === "redirect") warn(UNPROTECTED_PROBE);
    return refused ? "expired" : "live";
  }

  /** IAP answers IDENTITY itself, so an app that says 401 on every path has no say here. */
  async function explainUnauthorized(): Promise<Finding> {
    const { verdict } = await sendProbe(
      identityUrl,
      crossOrigin ? "page" : "script",
    );
    const refusal = crossOrigin ? "redirect" : "unauthorized";
    if (verdict === "expired" || verdict === refusal) return "expired";
    const unanswered = verdict === "network-error" && !crossOrigin;
    return verdict === "outage" || unanswered ? "outage" : "live";
  }

  /** Script cannot see a redirect's target, so ask who is signed in, then whether every path redirects. */
  async function explainRedirect(): Promise<Finding> {
    if (crossOrigin && nonces.room() !== "ample") return "expired";
    const identity = await sendProbe(identityUrl);
    if (identity.verdict === "outage") return "outage";
    if (identity.verdict !== "app") return "expired";
    const { verdict } = await sendProbe(`${origin}/iap-session-probe`);
    if (verdict === "redirect") return identity.account ? "denied" : "expired";
    if (verdict === "app" || verdict === "unauthorized") return "live";
    return verdict === "network-error" ? "outage" : verdict;
  }

  async function explainNetworkError(reason: CheckReason): Promise<Finding> {
    if (!crossOrigin) return "outage";
    // A recovery keeps waiting in either case, so spare the request.
    if (reason === "recovering") return "unreadable";
    const { verdict } = await sendProbe(probeUrl, "no-cors");
    return verdict === "app" ? "unreadable" : "outage";
  }

  return {
    mark: queue.mark,
    check: (since, reason) => queue.share("check", since, () => check(reason)),
    checkUnauthorized: (since) =>
      queue.share("unauthorized", since, explainUnauthorized),
    account: () =>
      queue.share(
        "account",
        queue.mark(),
        async () => (await sendProbe(identityUrl)).account,
      ),
  };
}
