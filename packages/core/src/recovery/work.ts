// Work is a form, or a write that follows the person's input. If it is not sent, or is slow to go, they are told.
import type { Config } from "../config.ts";
import { callSafely } from "../diagnostics.ts";
import { isIapSessionError } from "../error.ts";
import type { Waiting } from "../machine/events.ts";
import { promptOf } from "../machine/plan.ts";
import type { State } from "../machine/state.ts";
import { pathOf } from "../proxy/urls.ts";
import type { Browser, WorkFacts } from "./browser-contract.ts";
import { createLosses } from "./loss.ts";
import { pathOfTicket, type Ticket } from "./ticket.ts";

/** How long work may wait for its turn on a live session before the banner says that it is being sent. */
const SLOW = 2000;
/** How many paths one input may lead to. Without a limit, a poll with a counter in its path would always count as work. */
const MOST_PATHS = 100;

export interface WorkParts {
  config: Config;
  disposed: AbortSignal;
  state(): State;
  waiting(): Waiting;
  browser(): Browser | undefined;
}

export interface Work {
  facts(): WorkFacts;
  /**
   * Call for each write that could be work. Returns whether it is the first to its path since the person's last input,
   * as an autosave is, however long its delay and however many polls came between.
   */
  isFirstSinceInput(url: string): boolean;
  /** Returns what the ticket of a new request that is work must remember. `isPressed`: it does so in the handler of a click or a command key. */
  describe(isPressed: boolean): Ticket["work"];
  /** Call when the state, or what waits, has changed. */
  update(): void;
  /** Tells `onWaitingWrites` if the number has changed. A sibling's change counts too. */
  reportCount(): void;
  /** Call when the session rejects a write. */
  noteRejected(ticket: Ticket, error: unknown): void;
  /** Call when a request's caller gets the proxy's answer, or a network error. */
  noteUndelivered(ticket: Ticket): void;
  /** Call when the app has answered a request with a success. */
  noteDelivered(ticket: Ticket): void;
  forgetLoss(): void;
}

export function createWork(parts: WorkParts): Work {
  const { config, disposed, state, waiting, browser } = parts;
  const lastInputAt = (): number | undefined =>
    browser()?.gestures.lastInputAt();
  const losses = createLosses(lastInputAt, update);
  /** The paths that the app has written to since the input at `inputAt`. */
  let written: { inputAt: unknown; paths: Set<string> } | undefined;
  let slowTimer: ReturnType<typeof setTimeout> | undefined;
  let isSlow = false;
  let reported = 0;
  const isActive = (): boolean => state().phase.name === "active";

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
    if (isActive() && waiting().work) {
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

  function noteLost(ticket: Ticket): void {
    if (!browser() || disposed.aborted || ticket.signal?.aborted) return;
    if (ticket.work) losses.add(ticket);
    else if (ticket.isWrite) losses.notePoll(ticket);
  }

  return {
    update,
    reportCount,
    facts() {
      const { phase, declined } = state();
      // After Dismiss the banner stays away, until it asks again or the session is back.
      const isQuiet = declined && phase.name !== "active" && !promptOf(state());
      const { writes } = waiting();
      return { writes, isSlow, loss: isQuiet ? undefined : losses.current() };
    },
    describe: (isPressed) => ({
      isPressed,
      declinedWith: state().declined?.error,
      follows: browser()?.losses() ?? [],
    }),
    isFirstSinceInput(url) {
      const inputAt = lastInputAt();
      if (inputAt === -Infinity) return false;
      if (!written || written.inputAt !== inputAt)
        written = { inputAt, paths: new Set() };
      const { paths } = written;
      const path = pathOf(url);
      if (paths.has(path) || paths.size >= MOST_PATHS) return false;
      paths.add(path);
      return true;
    },
    noteRejected(ticket, error) {
      const code = isIapSessionError(error) && error.code;
      // Dismiss gives up the work that waits. Work that is made later, and fails with the same error, was not given up.
      const wasGivenUp =
        code === "cancelled" && error !== ticket.work?.declinedWith;
      // `denied` on an active session means only that the account may not read `probeUrl`. The form is then sent anyway.
      const goesAnyway = code === "denied" && isActive();
      if (!ticket.work || !(wasGivenUp || goesAnyway)) noteLost(ticket);
    },
    noteUndelivered(ticket) {
      // On a live session we have promised nothing, and the failure is the app's to show.
      if (ticket.hasWaited || !isActive()) noteLost(ticket);
    },
    noteDelivered(ticket) {
      const { work, isWrite, hasWaited } = ticket;
      if (!work && isWrite && losses.current()) losses.notePoll(ticket);
      for (const loss of work?.follows ?? []) {
        // The person clicked in the app while the banner showed nothing but this notice, so they have had the chance to read it.
        if (work?.isPressed && !hasWaited) loss.forget();
        else loss.noteSaved(pathOfTicket(ticket), !!work?.isPressed);
      }
    },
    forgetLoss: () => losses.current()?.forget(),
  };
}
