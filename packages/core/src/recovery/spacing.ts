// Keeps the gaps between requests that have waited, so that a later save cannot overtake an earlier one. A gap ends
// early once the earlier write is answered. docs/adapters.md has the rule.
import { pathOfTicket, type Ticket } from "./ticket.ts";

/** The longest that a write holds up a later write. */
const LONGEST_FOR_WRITE = 10_000;
/** The same for a write to another path that is made after the sign-in, when the person can see that an answer is outstanding. */
const LONGEST_FOR_NEW_WRITE = 2000;
/** The longest that a read waits after the sign-in, however many writes are ahead of it. One that goes too soon only gets old data. */
const LONGEST_FOR_READ = 2000;
/** The app may still be at work on a write that was aborted, so that too holds up later requests, but only briefly. */
const LONGEST_IF_ABORTED = 2000;
/** No timer is set for less than this, so that requests that were made together go together. */
export const TOGETHER = 10;
/** An adapter sends a released write at once. One that is not sent by then is a form, whose answer we never see. */
const TIME_TO_SEND = 50;
/** How long an app may take to make the write that an answer leads to. */
const TIME_TO_FOLLOW_UP = 50;

/** Its times are by `performance.now()`. */
export interface Spacing {
  /** When the request may go, unless earlier writes are answered sooner. 0 if none holds it up. */
  turnOf(ticket: Ticket, now: number): number;
  /** When a read goes, whatever is ahead of it. */
  deadlineOf(read: Ticket): number;
  /** The writes that have left the line, and may still hold up others. */
  underWay(): Ticket[];
  /** Whether a write that has waited is still unanswered, or was answered so recently that the app may yet make another in reply. */
  isSettling(): boolean;
  /** Requests that are made from now on have not waited for a sign-in. */
  noteSignIn(): void;
  noteReleased(ticket: Ticket): void;
  noteSent(ticket: Ticket): void;
  /** Returns whether the request was holding up others. */
  noteAnswered(ticket: Ticket): boolean;
}

export function createSpacing(): Spacing {
  /** The writes that have left the line and are unanswered, each with the time until which it may hold up others. */
  const departures = new Map<Ticket, number>();
  /** How long the latest of them to be answered took, for each path. */
  const answerTimes = new Map<string, number>();
  let signedInAt = 0;
  /** When a write last left the line with no other under way. */
  let lastIdleAt = 0;
  /** When a write last left the line later than it was made. */
  let lastLateAt = -Infinity;
  let lastAnswerAt = -Infinity;
  /** When the app last answered one of the timers' writes that went together. */
  let lastBunchedAnswerAt = 0;

  function endOfHold(write: Ticket): number {
    const holdsUntil = departures.get(write) ?? 0;
    if (write.signal?.aborted)
      return Math.min(holdsUntil, write.releasedAt + LONGEST_IF_ABORTED);
    // Hundreds of writes at once queue in the browser or the server, so they hold for as long as answers keep coming.
    return write.place.timer === "bunched"
      ? Math.max(holdsUntil, lastBunchedAnswerAt + LONGEST_FOR_WRITE)
      : holdsUntil;
  }

  /** How long after an unanswered `write` the request may follow it. As a rule, that is how far apart the app made them. */
  function distance(write: Ticket, ticket: Ticket, now: number): number {
    const { madeAt, timer } = ticket.place;
    const lead = madeAt - write.place.madeAt;
    if (!ticket.isWrite) return Math.min(lead, LONGEST_FOR_READ);
    const path = pathOfTicket(write);
    const isSamePath = path === pathOfTicket(ticket);
    if (isSamePath && write.place.timer === "bunched" && timer !== "bunched")
      return Infinity;
    if (timer && write.place.timer && (timer === "bunched" || !isSamePath))
      return 0;
    if (madeAt <= signedInAt) return Math.min(lead, LONGEST_FOR_WRITE);
    // An app whose writes always overlap would stay late for good, so new writes catch up by keeping half their distance.
    // Writes to one path keep all of it, as autosaves must, unless they are so close that they would overlap anyway.
    const catchesUp =
      now - lastIdleAt > LONGEST_FOR_WRITE &&
      (!isSamePath || lead < (answerTimes.get(path) ?? 0));
    return Math.min(
      catchesUp ? lead / 2 : lead,
      isSamePath ? LONGEST_FOR_WRITE : LONGEST_FOR_NEW_WRITE,
    );
  }

  function turnOf(ticket: Ticket, now: number): number {
    let turn = 0;
    for (const write of departures.keys()) {
      const end = endOfHold(write);
      if (now >= end) departures.delete(write);
      // This request can be older than writes that have left, if its refusal came late.
      else if (write.place.number < ticket.place.number) {
        const after = write.releasedAt + distance(write, ticket, now);
        turn = Math.max(turn, Math.min(after, end));
      }
    }
    return turn;
  }

  const underWay = (): Ticket[] =>
    [...departures.keys()].filter(
      (write) => performance.now() < endOfHold(write),
    );

  return {
    turnOf,
    underWay,
    deadlineOf: ({ place }) =>
      Math.max(place.madeAt, signedInAt) + LONGEST_FOR_READ,
    isSettling() {
      const now = performance.now();
      // Without this limit, an app that always has a write under way would never settle.
      if (now - lastLateAt > LONGEST_FOR_WRITE) return false;
      return now - lastAnswerAt < TIME_TO_FOLLOW_UP || underWay().length > 0;
    },
    noteSignIn() {
      signedInAt = performance.now();
    },
    noteReleased(ticket) {
      const now = performance.now();
      ticket.hasWaited = true;
      if (!ticket.isWrite) return;
      // A write may leave up to TOGETHER early. It counts as having left on time, or those milliseconds would add up.
      ticket.releasedAt = Math.max(now, turnOf(ticket, now));
      if (!departures.size) {
        lastIdleAt = now;
        answerTimes.clear();
      }
      if (now - ticket.place.madeAt >= TOGETHER) lastLateAt = now;
      departures.set(ticket, ticket.releasedAt + TIME_TO_SEND);
    },
    noteSent(ticket) {
      if (departures.has(ticket))
        departures.set(ticket, ticket.releasedAt + LONGEST_FOR_WRITE);
    },
    noteAnswered(ticket) {
      if (!departures.delete(ticket)) return false;
      lastAnswerAt = performance.now();
      answerTimes.set(pathOfTicket(ticket), lastAnswerAt - ticket.releasedAt);
      if (ticket.place.timer === "bunched") lastBunchedAnswerAt = lastAnswerAt;
      return true;
    },
  };
}
