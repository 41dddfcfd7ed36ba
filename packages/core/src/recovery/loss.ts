// Decides when the banner's notice that changes were not sent may go. It should go when the person has saved again.
// But any write that follows their input counts as their work, even a heartbeat, so not every later success shows that.
import type { Loss } from "./browser-contract.ts";
import { pathOfTicket, type Ticket } from "./ticket.ts";

/** More paths than any app polls. It keeps the set of them from growing for hours. */
const MOST_POLLS = 100;

export interface Losses {
  current(): Loss | undefined;
  /** This work was not sent. */
  add(work: Ticket): void;
  /** Call for a write that followed no input. A timer must have made it, so later writes to its path may be the timer's too. */
  notePoll(write: Ticket): void;
}

export function createLosses(
  lastInputAt: () => number | undefined,
  onChange: () => void,
): Losses {
  let current: Loss | undefined;
  /** The paths of lost work, to which nothing has been saved since. */
  const unsaved = new Set<string>();
  const polled = new Set<string>();

  return {
    current: () => current,
    notePoll(write) {
      if (polled.size < MOST_POLLS) polled.add(pathOfTicket(write));
    },
    add(work) {
      const inputBefore = lastInputAt();
      // Each loss is a new object, so that work which was made before it cannot end it.
      const loss: Loss = {
        forget() {
          if (current !== loss) return;
          current = undefined;
          unsaved.clear();
          polled.clear();
          onChange();
        },
        noteSaved(path, isPressed) {
          const mayBePoll = lastInputAt() === inputBefore || polled.has(path);
          if (current !== loss || (mayBePoll && !isPressed)) return;
          if (!unsaved.delete(path)) return;
          if ([...unsaved].every((other) => polled.has(other))) loss.forget();
        },
      };
      current = loss;
      unsaved.add(pathOfTicket(work));
      onChange();
    },
  };
}
