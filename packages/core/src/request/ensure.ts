import { deniedError } from "../error.ts";
import { abortable } from "./abortable.ts";
import type { SessionParts } from "./parts.ts";

export interface EnsureOptions {
  /** Ends this call's wait, which then rejects with the signal's reason. */
  signal?: AbortSignal | undefined;
}

/** Makes `session.ensure()`: a request with a probe in place of a send. */
export function createEnsure({
  gate,
  prober,
}: SessionParts): (options?: EnsureOptions) => Promise<void> {
  let calledBefore = false;

  return async ({ signal } = {}) => {
    signal?.throwIfAborted();
    const ticket = gate.takeTicket(signal);
    const held = gate.hold(ticket);
    if (held) return held;

    const generation = gate.generation();
    // A first call comes before connecting; a later one suggests that a connection failed.
    const checked = prober.check(
      0,
      calledBefore ? "request-failed" : "nothing-failed",
    );
    calledBefore = true;
    const finding = await abortable(checked, signal);
    if (finding === "denied") throw deniedError();
    if (finding === "live") gate.noteAnswer(generation);
    else if (finding !== "outage") await gate.recover(ticket, generation);
  };
}
