import { deniedError } from "../error.ts";
import { abortable } from "./abortable.ts";
import type { SessionParts } from "./parts.ts";

export interface EnsureOptions {
  /** Ends this call's wait, which then rejects with the signal's reason. */
  signal?: AbortSignal | undefined;
  /**
   * `false` for a check that the person did not ask for: it opens no window, even right after a click.
   * @default true
   */
  autoOpen?: boolean | undefined;
}

/** Makes `session.ensure()`: a request with a probe in place of a send. */
export function createEnsure({
  gate,
  prober,
}: SessionParts): (options?: EnsureOptions) => Promise<void> {
  return async ({ signal, autoOpen = true } = {}) => {
    signal?.throwIfAborted();
    const ticket = gate.takeTicket({ signal, autoOpen });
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
