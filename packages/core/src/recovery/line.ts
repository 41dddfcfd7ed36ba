import { IapSessionError } from "../error.ts";
import type { Waiting } from "../machine/events.ts";
import { createSpacing, TOGETHER } from "./spacing.ts";
import { hasWriteToSamePath, type Ticket } from "./ticket.ts";
import { markTimerWrites, writeToGiveUp } from "./timer-writes.ts";

/** How many microtasks pass between two releases. Every supported client sends a released request in fewer. */
const MICROTASKS_TO_SEND = 8;
/** Nothing wakes the line when a write that has left it is aborted, so it looks this often. */
const LONGEST_SLEEP = 1000;
/** Nor when a sibling has sent its writes, so a form that waits for those looks this often. */
const FORM_SLEEP = 50;

interface Waiter {
  ticket: Ticket;
  /** It has waited so briefly that it goes as on a live session: it keeps no gap, and holds up nothing. */
  isOnTime?: boolean;
  resolve(): void;
  reject(error: unknown): void;
}

export interface LineOwner {
  isOpen(): boolean;
  /** Called when a request joins or leaves. `isFirstOrLast`: a count of `Waiting` has risen from zero, or fallen to it. */
  onChange(isFirstOrLast: boolean): void;
  /** Whether `isSending` holds for the line of any session in the page. */
  isAnySending(): boolean;
}

/** Where requests wait: for the session or a token, and then for the writes that were made before them. */
export interface Line {
  waiting(): Waiting;
  /** Whether writes still wait here, or have only just left. Replacing the page would abort them. */
  isSending(): boolean;
  /** The requests that wait here, and the writes that have left and are unanswered. */
  pending(): Ticket[];
  /** Whether a request would overtake another if it went now. */
  isBlocked(ticket: Ticket): boolean;
  /** Resolves when the request may go. With `capacity` others waiting, it or one that matters less is rejected. */
  join(ticket: Ticket, capacity: number): Promise<void>;
  /** Call when `isOpen` has become true. If no request has waited longer than `shortWait` milliseconds, they all go at once. */
  open(shortWait?: number): void;
  /** Lets these go at once, whether the line is open or not. */
  releaseEarly(which: (ticket: Ticket) => boolean): void;
  rejectAll(error: IapSessionError): void;
  /** Until the time `until`, holds the line behind these writes, and new writes to their paths. Replaces any earlier pause. */
  pause(writes: Ticket[], until: number): void;
  /** Call when a request's place has changed. */
  noteMoved(): void;
  noteSent(ticket: Ticket): void;
  /** The request's last send holds up no other any more. */
  noteAnswered(ticket: Ticket): void;
}

/** A write that later requests wait for. One that replaces the page lets them pass. */
function holdsUpOthers({ isWrite, replacesPage }: Ticket): boolean {
  return isWrite && !replacesPage;
}

function kindsOf(ticket: Ticket): (keyof Waiting)[] {
  if (!ticket.isWrite || ticket.isDoomed) return ["requests"];
  if (ticket.keepalive) return ["requests", "writes"];
  const kinds: (keyof Waiting)[] = ["requests", "writes", "losable"];
  return ticket.work ? [...kinds, "work"] : kinds;
}

export function createLine({
  isOpen,
  onChange,
  isAnySending,
}: LineOwner): Line {
  const spacing = createSpacing();
  let waiters = new Set<Waiter>();
  const waiting: Waiting = { requests: 0, writes: 0, losable: 0, work: 0 };
  let highestNumber = 0;
  /** Identifies the call of `release` that is at work, if any. A later call takes over. */
  let releasing: object | undefined;
  let wake: (() => void) | undefined;
  let pause = { writes: [] as Ticket[], until: 0 };

  const inOrder = (): Waiter[] =>
    [...waiters].sort((a, b) => a.ticket.place.number - b.ticket.place.number);
  const tickets = (): Ticket[] => inOrder().map(({ ticket }) => ticket);

  /** Rejects a read, which can be made again, or a write that its timer has already made again. Throws if there is neither. */
  function makeRoom(newcomer: Ticket, capacity: number): void {
    const error = new IapSessionError(
      "too-many-waiting",
      `${capacity} requests already wait for sign-in. Send fewer, or raise maxWaiting.`,
    );
    if (!newcomer.isWrite) throw error;
    const leaver =
      tickets().find(({ isWrite }) => !isWrite) ??
      writeToGiveUp(tickets(), newcomer);
    if (!leaver) throw error;
    for (const { ticket, reject } of waiters)
      if (ticket === leaver) reject(error);
  }

  /** How many milliseconds the request still has to wait. `isBehind`: a write ahead of it in the line cannot go yet. */
  function delayOf(ticket: Ticket, isBehind: boolean, now: number): number {
    if (ticket.replacesPage) return isBehind || isAnySending() ? FORM_SLEEP : 0;
    const { number } = ticket.place;
    let turn = isBehind ? Infinity : spacing.turnOf(ticket, now);
    const isPaused =
      pause.until > turn &&
      pause.writes.some(({ place }) => place.number < number);
    if (isPaused) turn = pause.until;
    if (!ticket.isWrite) turn = Math.min(turn, spacing.deadlineOf(ticket));
    return turn - now < TOGETHER ? 0 : turn - now;
  }

  function sleepUntilWoken(longest: number): Promise<void> {
    return new Promise((resolve) => {
      wake = () => {
        wake = undefined;
        clearTimeout(timer);
        resolve();
      };
      const timer = setTimeout(wake, longest);
    });
  }

  async function release(): Promise<void> {
    const call = {};
    releasing = call;
    wake?.();
    // One sort then serves all the requests that join in this tick.
    await undefined;
    const mayGoOn = (): boolean => releasing === call && isOpen();
    if (mayGoOn()) waiters = new Set(inOrder());
    while (mayGoOn() && waiters.size) {
      let now = performance.now();
      let isBehind = false;
      let sleep = LONGEST_SLEEP;
      for (const { ticket, isOnTime, resolve } of waiters) {
        const delay = isOnTime ? 0 : delayOf(ticket, isBehind, now);
        if (delay) {
          isBehind ||= holdsUpOthers(ticket);
          sleep = Math.min(sleep, delay);
          continue;
        }
        if (!isOnTime && !ticket.replacesPage) spacing.noteReleased(ticket);
        resolve();
        // Without a head start, a quicker client's request would overtake this one.
        for (let count = 0; count < MICROTASKS_TO_SEND; count++)
          await undefined;
        // An answer that came during those microtasks has woken nobody, so look again before sleeping.
        sleep = 0;
        now = performance.now();
        if (!mayGoOn()) break;
      }
      if (sleep) await sleepUntilWoken(sleep);
    }
    if (releasing === call) releasing = undefined;
  }

  function count(kinds: (keyof Waiting)[], change: 1 | -1): void {
    for (const kind of kinds) waiting[kind] += change;
    onChange(kinds.some((kind) => waiting[kind] === Math.max(change, 0)));
  }

  function join(ticket: Ticket, capacity: number): Promise<void> {
    return new Promise((resolve, reject) => {
      const { signal, place } = ticket;
      const kinds = kindsOf(ticket);
      if (signal?.aborted) throw signal.reason;
      if (waiters.size >= capacity) makeRoom(ticket, capacity);
      const abort = (): void => waiter.reject(signal?.reason);
      const leave = (): void => {
        if (!waiters.delete(waiter)) return;
        signal?.removeEventListener("abort", abort);
        wake?.();
        count(kinds, -1);
      };
      const waiter: Waiter = {
        ticket,
        resolve() {
          resolve();
          leave();
        },
        reject(error) {
          reject(error);
          leave();
        },
      };
      waiters.add(waiter);
      signal?.addEventListener("abort", abort);
      const isLast = place.number > highestNumber;
      if (isLast) highestNumber = place.number;
      if (isOpen() && !(releasing && isLast)) release();
      else wake?.();
      count(kinds, 1);
    });
  }

  return {
    join,
    waiting: () => ({ ...waiting }),
    isSending: () => spacing.isSettling() || tickets().some(holdsUpOthers),
    pending: () => [...tickets(), ...spacing.underWay()],
    isBlocked(ticket) {
      if (waiters.size || ticket.movedAs) return true;
      if (ticket.replacesPage) return isAnySending();
      const now = performance.now();
      const isPaused =
        now < pause.until &&
        ticket.isWrite &&
        hasWriteToSamePath(pause.writes, ticket);
      return isPaused || spacing.turnOf(ticket, now) - now >= TOGETHER;
    },
    open(shortWait) {
      const waited = performance.now() - (tickets()[0]?.place.madeAt ?? 0);
      const isOnTime =
        !!shortWait && waited <= shortWait && !spacing.underWay().length;
      for (const waiter of waiters) waiter.isOnTime = isOnTime;
      markTimerWrites(tickets());
      spacing.noteSignIn();
      release();
    },
    releaseEarly(which) {
      for (const { ticket, resolve } of inOrder()) if (which(ticket)) resolve();
    },
    rejectAll(error) {
      for (const waiter of [...waiters]) waiter.reject(error);
    },
    pause(writes, until) {
      pause = { writes, until };
      wake?.();
    },
    noteMoved() {
      if (releasing) release();
    },
    noteSent: spacing.noteSent,
    noteAnswered(ticket) {
      if (spacing.noteAnswered(ticket)) wake?.();
    },
  };
}
