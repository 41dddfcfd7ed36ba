import { cancelledError, signedOutError } from "../error.ts";
import type { MachineEvent, Trigger } from "../machine/events.ts";
import type { State } from "../machine/state.ts";
import { needsProbeFirst } from "../machine/traffic.ts";
import type { Browser, BrowserOwner } from "./browser-contract.ts";
import { createLine, type Line } from "./line.ts";
import { createRunner, type Runner, type RunnerParts } from "./runner.ts";
import type { Ticket } from "./ticket.ts";
import { createWork, type Work } from "./work.ts";

/** How many recoveries and refusals there have been. A request keeps those of its send, to tell later whether more have come. */
export type Counts = Pick<State, "recoveries" | "refusals">;

type NewRequest = Pick<Ticket, "isWrite" | "autoOpen"> &
  Partial<Pick<Ticket, "request" | "signal" | "keepalive">> & {
    form?: { replacesPage: boolean } | undefined;
  };

/** A token that comes within this many milliseconds is like a slow answer, and no expiry: what waited for it keeps no gaps. */
const QUICK_TOKEN = 500;

/** What a request or a check has met. If it is `doubtful`, a probe has to bear it out before anyone is asked to sign in. */
export interface Refusal {
  cause: Trigger["cause"];
  doubtful?: boolean;
}

/** The recovery as requests meet it: it lets them pass, or holds them until it has ended and their turn has come. */
export interface Gate extends Pick<Runner, "getState" | "subscribe"> {
  line: Pick<
    Line,
    "noteSent" | "noteAnswered" | "noteMoved" | "pause" | "pending"
  >;
  work: Pick<Work, "noteRejected" | "noteUndelivered" | "noteDelivered">;
  /** Call when the app makes the request. */
  takeTicket(request: NewRequest): Ticket;
  counts(): Counts;
  /** Whether a recovery is under way, or has ended since `counts` were taken. */
  hasRecoverySince(counts: Counts): boolean;
  /** Before a send: a promise to wait for, or `undefined` to go now. */
  hold(ticket: Ticket): Promise<void> | undefined;
  /** After the refusal of something that was sent with these `counts`: resolves when it may go again. */
  recover(ticket: Ticket, counts: Counts, refusal: Refusal): Promise<void>;
  /** After a wait: throws if the request may not be sent after all. */
  confirm(ticket: Ticket): void;
  /** The app has answered something that was sent with these `counts`, with a success. */
  noteSuccess(counts: Counts): void;
  /** Begins a recovery with no request of its own. A probe has to bear the expiry out, and no window opens. */
  suspectExpiry(): void;
  /** Does what the app has asked for. */
  carryOut(type: "sign-in" | "sign-out" | "cancel"): void;
}

export function createGate(
  parts: RunnerParts,
  createBrowser: ((owner: BrowserOwner) => Browser) | undefined,
): Gate {
  const { config, token, pin, disposed } = parts;
  let tickets = 0;
  /** The tickets up to this number were taken before a sign-out. */
  let lastBeforeSignOut = 0;

  const line: Line = createLine({
    isOpen: () => !isRecovering() && !token?.isRenewing(),
    onChange(isFirstOrLast) {
      if (!line.waiting().requests) token?.stopRenewing();
      if (isFirstOrLast) dispatch({ type: "waiting-changed" });
      work.update();
    },
    isAnySending: () => line.isSending() || !!browser?.isSiblingSending(),
  });
  const openLine = (): void => line.open(token && QUICK_TOKEN);
  const work: Work = createWork({
    config,
    disposed,
    state: () => state(),
    waiting: line.waiting,
    browser: () => browser,
  });
  // Added before `createBrowser` adds its own listeners, so that the machine can still tell other tabs, and remove
  // the prompt, before those close the channel to the tabs and leave the siblings.
  disposed.addEventListener("abort", () => {
    dispatch({ type: "dispose" });
    work.forgetLoss();
    work.update();
    browser?.popup.close();
  });
  const browser = createBrowser?.({
    report: handle,
    isSending: line.isSending,
    work: work.facts,
    onRedraw: work.reportCount,
  });
  const runner = createRunner(parts, browser, {
    waiting: line.waiting,
    release: openLine,
    reject(error) {
      token?.stopRenewing(error);
      browser?.gestures.forget();
      line.rejectAll(error);
    },
    disown() {
      lastBeforeSignOut = tickets;
      token?.forget();
      work.forgetLoss();
    },
  });
  const { state, dispatch } = runner;
  runner.subscribe(work.update);

  function handle(event: MachineEvent): void {
    // Dismiss takes down the whole banner, with any word of lost work.
    if (event.type === "cancel" || event.type === "sibling-cancelled")
      work.forgetLoss();
    dispatch(event);
    if (event.type === "page-leaving") line.releaseEarly(goesAsPageLeaves);
  }

  function isRecovering(): boolean {
    return state().phase.name === "recovery";
  }

  /**
   * A keepalive request cannot wait past `pagehide`, so it is sent: another tab may have signed in.
   * There is no time to check a pinned account, so until a recovery has done that, the request is lost with its page.
   */
  function goesAsPageLeaves({ keepalive }: Ticket): boolean {
    if (!keepalive || !browser?.isLeaving()) return false;
    return !pin.isOn() || state().phase.name === "active";
  }

  function isFromBeforeSignOut(ticket: Ticket): boolean {
    return (ticket.above ?? ticket).number <= lastBeforeSignOut;
  }

  function hasRecoverySince({ recoveries }: Counts): boolean {
    return state().recoveries !== recoveries || isRecovering();
  }

  /** The request joins the line before `begin` starts a recovery, because that may fail at once, and must then reject it. */
  function wait(ticket: Ticket, begin?: MachineEvent): Promise<void> {
    const isForSession = begin || isRecovering();
    const turn = line.join(ticket, isForSession ? config.maxWaiting : Infinity);
    if (begin && !ticket.signal?.aborted) dispatch(begin);
    return turn;
  }

  function beginRecovery(
    ticket: Ticket,
    { cause, doubtful }: Refusal,
  ): Promise<void> {
    const { autoOpen, request } = ticket;
    const type = doubtful ? "doubted" : "refused";
    return wait(ticket, { type, autoOpen, trigger: { cause, request } });
  }

  function waitForToken(ticket: Ticket): Promise<void> {
    const turn = wait(ticket);
    if (line.waiting().requests)
      token?.renew((error) => (error ? line.rejectAll(error) : openLine()));
    return turn;
  }

  function needsCheck({ isWrite }: Ticket): boolean {
    if (pin.isOtherAccount() || (isWrite && pin.isUnverified())) return true;
    const { phase, signIn, declined } = state();
    // `surroundings()` reads the clock and the DOM, so skip it on a live session.
    const calm = phase.name === "active" && !signIn && !declined;
    return !calm && needsProbeFirst(state(), runner.surroundings());
  }

  /** Tells the machine if the person is behind a request that is being made, and returns whether that is their work. */
  function noteIntent(made: NewRequest): Ticket["work"] {
    if (!browser || disposed.aborted) return undefined;
    const { request, isWrite, autoOpen, keepalive, form } = made;
    const { gestures } = browser;
    const { signIn, declined } = state();
    const isInHandler = autoOpen && gestures.isInHandler();
    if (isInHandler && (signIn || declined)) dispatch({ type: "user-request" });
    // A read in the handler counts, because some apps read a document before they save it.
    const followsInput = (isWrite && gestures.noteWrite()) || isInHandler;
    if (followsInput && isRecovering()) dispatch({ type: "user-work" });
    if (form) return work.describe(isInHandler);
    if (!isWrite || keepalive || !request) return undefined;
    const isWork = work.isFirstSinceInput(request.url) || followsInput;
    return isWork ? work.describe(isInHandler) : undefined;
  }

  return {
    getState: runner.getState,
    subscribe: runner.subscribe,
    counts: state,
    hasRecoverySince,
    line,
    work,

    takeTicket(made) {
      const asWork = noteIntent(made);
      const number = ++tickets;
      return {
        number,
        place: { number, madeAt: performance.now(), timer: undefined },
        request: made.request,
        signal: made.signal,
        isWrite: made.isWrite,
        keepalive: made.keepalive,
        replacesPage: made.form?.replacesPage,
        work: asWork,
        autoOpen: made.autoOpen,
        inputAt: browser?.gestures.lastInputAt(),
        isDoomed: false,
        hasWaited: false,
        releasedAt: 0,
      };
    },

    hold(ticket) {
      if (isFromBeforeSignOut(ticket)) return Promise.reject(signedOutError());
      if (disposed.aborted || goesAsPageLeaves(ticket)) return undefined;
      if (isRecovering()) return wait(ticket);
      if (token?.isDue()) return waitForToken(ticket);
      if (needsCheck(ticket))
        return beginRecovery(ticket, { cause: "check", doubtful: true });
      return line.isBlocked(ticket) ? wait(ticket) : undefined;
    },

    recover(ticket, counts, refusal) {
      if (isFromBeforeSignOut(ticket)) return Promise.reject(signedOutError());
      if (disposed.aborted) return Promise.reject(cancelledError());
      if (!hasRecoverySince(counts)) return beginRecovery(ticket, refusal);
      // A refusal that arrives late shares the fate of the recovery that it missed.
      const { phase } = state();
      return phase.name === "failed"
        ? Promise.reject(phase.error)
        : wait(ticket);
    },

    confirm(ticket) {
      const { signal, isWrite } = ticket;
      if (signal?.aborted) throw signal.reason;
      if (isFromBeforeSignOut(ticket)) throw signedOutError();
      if (isWrite) pin.guardWrite();
    },

    noteSuccess(counts) {
      if (hasRecoverySince(counts)) return;
      pin.noteAnswer();
      // A success from a cache counts too, and makes the session `active` until the next refusal.
      if (state().phase.name === "failed") dispatch({ type: "app-answered" });
      runner.noteSuccess();
    },

    suspectExpiry() {
      if (!disposed.aborted) dispatch({ type: "doubted", autoOpen: false });
    },

    carryOut(type) {
      if (!disposed.aborted) handle({ type });
    },
  };
}
