import type { Config } from "../config.ts";
import { UNREADABLE_PROBE, type Warn } from "../diagnostics.ts";
import { DENIED_HINT } from "../error.ts";
import type { Finding } from "../proxy/finding.ts";
import type { Prober } from "../proxy/prober.ts";
import type { SignInPage } from "../proxy/sign-in-page.ts";
import type { Verdict } from "../proxy/verdict.ts";
import type { Counts, Gate } from "../recovery/gate.ts";

export interface ExpiryParts {
  config: Config;
  warn: Warn;
  prober: Prober;
  signInPage: SignInPage;
  gate: Gate;
}

/** What a request notes when it is sent. By the time of its answer, the person may have signed in, or the session ended. */
export interface Sent {
  /** If the session's counts are higher now, a recovery has ended or the proxy has refused something since the send. */
  counts: Counts;
  /** Probes with a higher number began after the send. An older one may have met a session that has ended since. */
  probeNumber: number;
}

/** Finds out whether the session was live when a request got this answer from `url`, which the proxy may have written. */
export async function sessionMet(
  parts: ExpiryParts,
  verdict: Verdict,
  url: string,
  sent: Sent,
): Promise<Finding> {
  if (verdict === "expired") return verdict;
  if (verdict === "html") return behindPage(parts, url, sent);

  const { config, gate, prober, warn } = parts;
  const unauthorized = verdict === "unauthorized";
  const markerVisible = unauthorized && !config.crossOrigin;
  const known = (): Finding | false => {
    // A 401 of IAP's would have had its marker header, so this one is the app's.
    if (markerVisible && prober.knowledge.isIap) return "live";
    // A probe would now describe another session than the one this request met.
    // If we blame the proxy for a 401, a write is sent again. So we do that only if the proxy has refused something since
    // the send. A recovery is not enough: the app may have called signIn() on a live session.
    const outdated = unauthorized
      ? gate.counts().refusals !== sent.counts.refusals
      : gate.hasRecoverySince(sent.counts);
    return outdated && "expired";
  };

  const before = known();
  if (before) return before;
  const probed = await (markerVisible
    ? prober.checkUnauthorized(sent.probeNumber)
    : prober.check(sent.probeNumber));
  const finding = known() || probed;
  if (finding === "denied") warn(DENIED_HINT);
  if (finding !== "unreadable") return finding;
  // Had IAP written this readable 401, its answer to the probe would be readable too.
  if (unauthorized) warn(UNREADABLE_PROBE);
  return unauthorized ? "unknown" : "expired";
}

/**
 * Finds out whether the page on which a redirect ended is the proxy's sign-in page. If that stays in doubt, we say that
 * it is, because the caller would take a sign-in page for a success.
 */
async function behindPage(
  { gate, prober, signInPage }: ExpiryParts,
  url: string,
  { counts, probeNumber }: Sent,
): Promise<Finding> {
  const isSignInPage = await signInPage.isAt(url);
  if (isSignInPage !== undefined) return isSignInPage ? "expired" : "live";
  const live =
    !gate.hasRecoverySince(counts) &&
    (await prober.check(probeNumber)) === "live" &&
    !gate.hasRecoverySince(counts);
  if (live) signInPage.ruleOut(url);
  return live ? "live" : "expired";
}
