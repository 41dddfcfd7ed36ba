import { UNREADABLE_PROBE } from "../diagnostics.ts";
import { deniedError } from "../error.ts";
import type { Verdict } from "../proxy/verdict.ts";
import type { SessionParts } from "./parts.ts";

/** When a request was sent, by the gate's generation and the prober's clock. */
export interface Sent {
  generation: number;
  mark: number;
}

/** Whether a 401, a hidden redirect or a network error came from an expired session. */
export async function metExpiry(
  { config, gate, prober, knowledge, warn }: SessionParts,
  verdict: Verdict,
  sent: Sent,
): Promise<boolean> {
  const unauthorized = verdict === "unauthorized";
  const markerVisible = unauthorized && !config.crossOrigin;
  const knownAnswer = (): boolean | undefined => {
    // IAP would have marked its own 401.
    if (markerVisible && knowledge.isIap) return false;
    // A probe would now describe another session than the one this request met.
    return gate.hasMovedOn(sent.generation) || undefined;
  };

  let known = knownAnswer();
  if (known !== undefined) return known;
  const finding = await (markerVisible
    ? prober.checkUnauthorized(sent.mark)
    : prober.check(sent.mark));
  known = knownAnswer();
  if (known !== undefined) return known;

  if (finding === "denied") warn(deniedError().message);
  if (finding !== "unreadable") return finding === "expired";
  // Had IAP written this readable 401, its answer to the probe would be readable too.
  if (unauthorized) warn(UNREADABLE_PROBE);
  return !unauthorized;
}

/** Whether the page that a request was redirected to is the proxy's. In doubt it is, so as not to pass for a success. */
export async function metSignInPage(
  { gate, prober, signInPage }: SessionParts,
  url: string,
  sent: Sent,
): Promise<boolean> {
  const known = await signInPage.isAt(url);
  if (known !== undefined) return known;
  const live =
    !gate.hasMovedOn(sent.generation) &&
    (await prober.check(sent.mark)) === "live" &&
    !gate.hasMovedOn(sent.generation);
  if (live) signInPage.ruleOut(url);
  return !live;
}
