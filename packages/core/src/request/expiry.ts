import { UNREADABLE_PROBE } from "../diagnostics.ts";
import { deniedError } from "../error.ts";
import type { Verdict } from "../proxy/verdict.ts";
import { abortable } from "./abortable.ts";
import type { SessionParts } from "./parts.ts";

/** When a request was sent, by the gate's generation and the prober's clock. */
export interface Sent {
  generation: number;
  mark: number;
}

/** Whether an answer that proves nothing by itself came from an expired session. */
export async function metExpiry(
  parts: SessionParts,
  verdict: Verdict,
  sent: Sent,
  signal: AbortSignal | null | undefined,
): Promise<boolean> {
  const { config, gate, prober, knowledge, warn } = parts;
  const unauthorized = verdict === "unauthorized";
  const markerVisible = unauthorized && !config.crossOrigin;
  // A probe would now describe another session than the one this request met.
  if (gate.hasMovedOn(sent.generation)) {
    return !(markerVisible && knowledge.marksAnswers);
  }
  const finding = await abortable(
    markerVisible
      ? prober.checkUnauthorized(sent.mark)
      : prober.check(sent.mark, "request-failed"),
    signal,
  );
  if (gate.hasMovedOn(sent.generation)) {
    return metExpiry(parts, verdict, sent, signal);
  }
  if (finding === "denied") warn(deniedError().message);
  if (finding !== "unreadable") return finding === "expired";
  // Had IAP written this readable 401, its answer to the probe would be readable too.
  if (unauthorized) warn(UNREADABLE_PROBE);
  return !unauthorized;
}
