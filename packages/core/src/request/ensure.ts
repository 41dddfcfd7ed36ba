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
  return async ({ signal } = {}) => {
    signal?.throwIfAborted();
    const ticket = gate.takeTicket(signal);
    const held = gate.hold(ticket);
    if (held) return held;

    const generation = gate.generation();
    const finding = await abortable(prober.check(0), signal);
    if (finding === "denied") throw deniedError();
    if (finding === "live") gate.noteAnswer(generation);
    // A sign-in that began meanwhile may have cut the check short.
    else if (finding !== "unknown" || gate.hasMovedOn(generation)) {
      await gate.recover(ticket, generation);
    }
  };
}
