import { deniedError } from "../error.ts";
import type { Prober } from "../proxy/prober.ts";
import type { Gate } from "../recovery/gate.ts";
import type { Ticket } from "../recovery/ticket.ts";
import { abortable } from "./abortable.ts";

export interface EnsureOptions {
  /** Ends this call's wait, which then rejects with the signal's reason. */
  signal?: AbortSignal | undefined;
  /**
   * `false` for a check that the person did not ask for: it opens no window, even right after a click.
   * @default true
   */
  autoOpen?: boolean | undefined;
}

/** Waits at the gate and starts a recovery just as a request does, but sends only a probe. */
export async function ensure(
  { gate, prober }: { gate: Gate; prober: Prober },
  ticket: Ticket,
): Promise<void> {
  let wait = gate.hold(ticket);
  if (!wait) {
    const counts = gate.counts();
    const finding = await abortable(prober.check(0), ticket.signal);
    if (finding === "denied") throw deniedError();
    if (finding === "live") return gate.noteSuccess(counts);
    // Nothing is known during an outage, with a token whose audience does not cover probeUrl,
    // and when a sign-in that began meanwhile has cut the check short. Only the last is a reason to wait.
    if (finding === "unknown" && !gate.hasRecoverySince(counts)) return;
    wait = gate.recover(ticket, counts, { cause: "check" });
  }
  await wait;
  // No send follows that later requests would have to wait for.
  gate.line.noteAnswered(ticket);
  gate.confirm(ticket);
}
