// Work is a form, or a write that follows the person's input. If it is not sent, or is slow to go, they are told.
import type { Config } from "../config.ts";
import { callSafely } from "../diagnostics.ts";
import { isIapSessionError } from "../error.ts";
import type { Waiting } from "../machine/events.ts";
import { promptOf } from "../machine/plan.ts";
import type { State } from "../machine/state.ts";
import { patternOf } from "../proxy/urls.ts";
import type { Browser, Loss, WorkFacts } from "./browser.ts";
import type { Ticket } from "./ticket.ts";

/** How long work may wait for its turn on a live session before the banner says that it is being sent. */
const SLOW = 2000;
/** More URLs than any app polls. It keeps the set of them from growing for hours. */
const MOST_POLLS = 100;

export interface WorkParts {
  config: Config;
  disposed: AbortSignal;
  state(): State;
  waiting(): Waiting;
  browser(): Browser | undefined;
}

export interface Work {
  facts(): WorkFacts;
  /** Call when the app makes a request that is work. `isPressed`: it does so in the handler of a click or a command key. */
  describe(isPressed: boolean): Ticket["work"];
  /** Call when the state, or what waits, has changed. */
  update(): void;
  /** Tells `onWaitingWrites` if the number has changed. A sibling's change counts too. */
  reportCount(): void;
  /** Call when a request is rejected with `error`. Without one, the proxy has refused it for good. */
  noteLost(ticket: Ticket, error?: unknown): void;
  /** Call when the app has answered a request with a success. */
  noteDelivered(ticket: Ticket): void;
  forgetLoss(): void;
}

export function createWork(parts: WorkParts): Work {
  const { config, disposed, state, waiting, browser } = parts;
  let loss: Loss | undefined;
  /** The URLs to which a timer writes. */
  const polled = new Set<string>();
  let slowTimer: ReturnType<typeof setTimeout> | undefined;
  let isSlow = false;
  let reported = 0;

  function reportCount(): void {
    const { onWaitingWrites } = config;
    if (!onWaitingWrites) return;
    // Not at once, because the listener may call back into the session while its line is changing.
    Promise.resolve().then(() => {
      const count = waiting().writes + (browser()?.siblingWrites() ?? 0);
      if (count === reported) return;
      reported = count;
      callSafely(() => onWaitingWrites(count));
    });
  }

  function update(): void {
    reportCount();
    if (!browser()) return;
    if (state().phase.name === "active" && waiting().work) {
      slowTimer ??= setTimeout(() => {
        isSlow = true;
        update();
      }, SLOW);
    } else {
      clearTimeout(slowTimer);
      slowTimer = undefined;
      isSlow = false;
    }
    // A banner that cannot be drawn must not cost a request.
    callSafely(() => browser()?.redraw());
  }

  function notePoll({ isWrite, work, request }: Ticket): void {
    if (isWrite && !work && request && polled.size < MOST_POLLS)
      polled.add(patternOf(request.url));
  }

  function createLoss(): Loss {
    const inputAt = (): unknown => browser()?.gestures.lastInputAt();
    const before = inputAt();
    const own: Loss = {
      forget(savedTo) {
        // A poll or a log entry counts as work if it happens to follow input, and must not take the notice down.
        const isNoSave =
          savedTo && (inputAt() === before || polled.has(savedTo));
        if (loss !== own || isNoSave) return;
        loss = undefined;
        polled.clear();
        update();
      },
    };
    return own;
  }

  return {
    update,
    reportCount,
    facts() {
      const { phase, declined } = state();
      // After Dismiss the banner stays away, until it asks again or the session is back.
      const isQuiet = declined && phase.name !== "active" && !promptOf(state());
      const { writes } = waiting();
      return { writes, isSlow, loss: isQuiet ? undefined : loss };
    },
    describe: (isPressed) => ({
      isPressed,
      declinedWith: state().declined?.error,
      follows: browser()?.losses() ?? [],
    }),
    noteLost(ticket, error) {
      const { work, signal } = ticket;
      if (!browser() || disposed.aborted || signal?.aborted) return;
      notePoll(ticket);
      const code = isIapSessionError(error) && error.code;
      // Dismiss gives up the work that waits. Work that is made later, and fails with the same error, was not given up.
      const wasGivenUp = code === "cancelled" && error !== work?.declinedWith;
      // A form is sent after all if the account may only not read `probeUrl`, which leaves the session active.
      const goesAnyway = code === "denied" && state().phase.name === "active";
      if (!work || wasGivenUp || goesAnyway) return;
      loss = createLoss();
      update();
    },
    noteDelivered(ticket) {
      const { work, request } = ticket;
      if (loss) notePoll(ticket);
      for (const earlier of work?.follows ?? [])
        earlier.forget(
          work?.isPressed ? undefined : patternOf(`${request?.url}`),
        );
    },
    forgetLoss: () => loss?.forget(),
  };
}
