// Keeps the gaps between requests that have waited, so that a later save cannot overtake an earlier one. A gap ends
// early once the earlier write is answered. docs/adapters.md has the rule.
import { pathOfTicket, type Ticket } from "./ticket.ts";

/** The longest that a write holds up a later write. */
const LONGEST_FOR_WRITE = 10_000;
/** The same for a write to another path that is made after the sign-in, when the person can see that an answer is outstanding. */
const LONGEST_FOR_NEW_WRITE = 2000;
/** The longest that a read waits after the sign-in, in all. One that goes too soon only gets old data. */
const LONGEST_FOR_READ = 2000;
/** The app may still be at work on a write that was aborted, so that too holds up later requests, but only briefly. */
const LONGEST_IF_ABORTED = 2000;
/** No timer is set for less than this, so that requests that were made together go together. */
export const TOGETHER = 10;
/** An adapter sends a released write at once. One that is not sent by then is a form, whose answer we never see. */
const TIME_TO_SEND = 50;
/** How long an app may take to make the write that an answer leads to. */
const TIME_TO_FOLLOW_UP = 50;

/** A write that has left the line, and has not been answered. */
interface Departure {
  write: Ticket;
  /** Until when it may hold up later requests. */
  holdsUntil: number;
  /** Whether it left while an earlier write to its path was unanswered. */
  overlaps: boolean;
}

/** Its times are by `performance.now()`. */
export interface Spacing {
  /** When the request may go, unless earlier writes are answered sooner. 0 if none holds it up. */
  turnOf(ticket: Ticket, now: number): number;
  /** When a read goes, whatever is ahead of it. */
  deadlineOf(read: Ticket): number;
  /** The writes that have left the line, and may still hold up others. */
  underWay(): Ticket[];
  /** Whether writes that the line has made late may still be unanswered, or the app be following them up. */
  isSettling(): boolean;
  /** Requests that are made from now on have not waited for a sign-in. */
  noteSignIn(): void;
  noteReleased(ticket: Ticket): void;
  noteSent(ticket: Ticket): void;
  /** Returns whether the request was holding up others. */
  noteAnswered(ticket: Ticket): boolean;
}

export function createSpacing(): Spacing {
  const departures = new Map<Ticket, Departure>();
  let signedInAt = 0;
  /** When a write last left the line with no other under way. */
  let lastIdleAt = 0;
  /** When a write last left the line later than it was made. */
  let lastLateAt = -Infinity;
  let lastAnswerAt = -Infinity;
  let lastBunchedAnswerAt = 0;

  function endOfHold({ write, holdsUntil }: Departure): number {
    if (write.signal?.aborted)
      return Math.min(holdsUntil, write.releasedAt + LONGEST_IF_ABORTED);
    // Hundreds of writes at once queue in the browser or the server, so they hold for as long as answers keep coming.
    return write.place.timer === "bunched"
      ? Math.max(holdsUntil, lastBunchedAnswerAt + LONGEST_FOR_WRITE)
      : holdsUntil;
  }

  function unanswered(now: number): Iterable<Departure> {
    for (const departure of departures.values())
      if (now >= endOfHold(departure)) departures.delete(departure.write);
    return departures.values();
  }

  /** How long after an unanswered write `ticket` may follow it. As a rule, that is how far apart the app made them. */
  function distance(
    { write, overlaps }: Departure,
    ticket: Ticket,
    now: number,
  ): number {
    const { madeAt, timer } = ticket.place;
    const lead = madeAt - write.place.madeAt;
    const isSamePath = pathOfTicket(write) === pathOfTicket(ticket);
    if (!ticket.isWrite) return Math.min(lead, LONGEST_FOR_READ);
    if (isSamePath && write.place.timer === "bunched" && timer !== "bunched")
      return Infinity;
    if (timer && write.place.timer && (timer === "bunched" || !isSamePath))
      return 0;
    if (madeAt <= signedInAt) return Math.min(lead, LONGEST_FOR_WRITE);
    // An app whose writes always overlap would stay late for good, so new writes catch up by keeping half their distance.
    // Writes to one path keep all of it, as autosaves must, unless those already overlap each other.
    const catchesUp =
      now - lastIdleAt > LONGEST_FOR_WRITE && (overlaps || !isSamePath);
    return Math.min(
      catchesUp ? lead / 2 : lead,
      isSamePath ? LONGEST_FOR_WRITE : LONGEST_FOR_NEW_WRITE,
    );
  }

  function turnOf(ticket: Ticket, now: number): number {
    let turn = 0;
    for (const departure of unanswered(now)) {
      const { place, releasedAt } = departure.write;
      // This request can be older than writes that have left, if its refusal came late.
      if (place.number >= ticket.place.number) continue;
      const after = releasedAt + distance(departure, ticket, now);
      turn = Math.max(turn, Math.min(after, endOfHold(departure)));
    }
    return turn;
  }

  const underWay = (): Ticket[] =>
    Array.from(unanswered(performance.now()), ({ write }) => write);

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
      if (!departures.size) lastIdleAt = now;
      if (now - ticket.place.madeAt >= TOGETHER) lastLateAt = now;
      const path = pathOfTicket(ticket);
      departures.set(ticket, {
        write: ticket,
        holdsUntil: ticket.releasedAt + TIME_TO_SEND,
        overlaps: [...departures.keys()].some(
          (write) => pathOfTicket(write) === path,
        ),
      });
    },
    noteSent(ticket) {
      const departure = departures.get(ticket);
      if (departure)
        departure.holdsUntil = ticket.releasedAt + LONGEST_FOR_WRITE;
    },
    noteAnswered(ticket) {
      if (!departures.delete(ticket)) return false;
      lastAnswerAt = performance.now();
      if (ticket.place.timer === "bunched") lastBunchedAnswerAt = lastAnswerAt;
      return true;
    },
  };
}
