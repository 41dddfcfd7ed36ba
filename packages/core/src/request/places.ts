// The one file that changes a request's place in the line. A request takes an earlier one's place only if it is that
// request again, with the same method, URL and body. That happens in two ways:
//
// - A request that has waited passes an asynchronous wrapper, and meets a second adapter beneath it. Taken for a new
//   request, it would join the end of the line, and wait there for its own answer.
// - The app's own login has lapsed too, so its server answers a write that has waited with 401. The app renews its
//   login and repeats the write. On a live session both would come before the next save, so the line pauses for them.
//   That renewal is the one request that takes a place without being a repeat.
import type { Gate } from "../recovery/gate.ts";
import { hasWriteToSamePath, type Ticket } from "../recovery/ticket.ts";
import { type Content, contentOf, haveSameBody } from "./content.ts";
import type { IapRequest } from "./contract.ts";
import type { Stamper } from "./stamp.ts";

/** How long a wrapper between two adapters may keep a request, for it still to be recognised. */
const LONGEST_TRANSIT = 10_000;
/** How long the line waits for the app to repeat a write. */
const TIME_TO_REPEAT = 2000;
/** A request that is made within this many milliseconds of the app's 401 may be the renewal of its login. */
const TIME_TO_REACT = 100;
/** After this many pauses in a row with no repeat that got through, the app is not renewing its login. */
const MOST_VAIN_PAUSES = 2;

/** One request of the app's. */
export interface Call {
  readonly request: IapRequest;
  readonly ticket: Ticket;
  content?: Content;
  sentAt?: number;
  /** This same request, as the adapter above a wrapper has it. */
  above?: Call;
}

export interface Places {
  /** Call before a request is held. If bodies have to be read, it gets its place a moment later, in the line. */
  give(call: Call): void;
  /** Call when a request's first send has met the expired session. */
  noteRefused(call: Call): void;
  /** Call when a request that has waited is about to get its stamp. */
  noteSent(call: Call): void;
  /** Call when that send has come to an end, with the status if the app's server wrote the answer. */
  noteEnded(call: Call, appStatus: number | undefined): void;
}

export function createPlaces({ line, counts }: Gate, stamper: Stamper): Places {
  /** The requests that have waited, and may now be in a wrapper. */
  const departed = new Set<Call>();
  /** The adapters that have seen the proxy refuse a request. So they have no adapter beneath, which would have hidden that refusal. */
  const lowest = new Set<unknown>();
  /** The writes that got the app's 401, and for whose repeats the line is paused. */
  const refused = new Set<Call>();
  let pausedUntil = 0;
  let vainPauses = 0;
  /** The machine's count of recoveries, when `refused` and `vainPauses` were last brought up to date. */
  let recoveries = 0;
  /** How many of the app's 401s are so recent that a request may be its reaction. */
  let recentRefusals = 0;

  function move(
    ticket: Ticket,
    { place }: Ticket,
    reason: Ticket["movedAs"],
  ): void {
    Object.assign(ticket.place, place);
    ticket.movedAs = reason;
    line.noteMoved();
  }

  const refusedWrites = (): Ticket[] =>
    Array.from(refused, ({ ticket }) => ticket);

  /** A pause ends with its time, and at a sign-out or the next sign-in, which also begins the count of pauses anew. */
  function dropOutdatedPause(): void {
    const isSameRelease = recoveries === counts().recoveries;
    recoveries = counts().recoveries;
    if (!isSameRelease) vainPauses = 0;
    if (isSameRelease && performance.now() < pausedUntil) return;
    refused.clear();
    line.pause([], 0);
  }

  function takeAsRepeat(call: Call, write: Call): void {
    move(call.ticket, write.ticket, "repeat");
    // Behind a wrapper, two adapters have each seen the one refusal.
    for (const other of refused)
      if (other.ticket.place.number === write.ticket.place.number)
        refused.delete(other);
    line.pause(refusedWrites(), pausedUntil);
  }

  function lookForRepeat(call: Call): void {
    const { ticket } = call;
    // A client's own retry, such as ky's, is the same call.
    if (refused.has(call)) takeAsRepeat(call, call);
    if (ticket.hasWaited) return;
    const [first] = refusedWrites().sort(
      (a, b) => a.place.number - b.place.number,
    );
    // The app's next save may come just as soon, but that has a write to its path ahead of it.
    const saves = line.pending().filter((other) => !isRenewal(other));
    if (first && recentRefusals && !hasWriteToSamePath(saves, ticket))
      move(ticket, first, "renewal");
    findSame(
      call,
      refused,
      (write) =>
        describe(ticket) === describe(write.ticket) &&
        keepContent(call).query === write.content?.query &&
        hasBodyOf(call, write),
      (write) => takeAsRepeat(call, write),
    );
  }

  function lookForTransit(call: Call): void {
    const { request, ticket } = call;
    for (const other of departed)
      if (performance.now() - Number(other.sentAt) > LONGEST_TRANSIT)
        departed.delete(other);
    if (ticket.hasWaited || !stamper.looksStamped(request)) return;
    findSame(
      call,
      departed,
      (other) =>
        // An app may set our header itself, as jQuery does. Then a save that turns a switch on again looks just like
        // the first one that did, but for coming through the same adapter.
        other.request.adapter !== request.adapter &&
        // A prefix, because axios or a wrapper may have appended parameters.
        describe(ticket).startsWith(describe(other.ticket)) &&
        // A read's body is not kept, and a stream's cannot be.
        (other.content?.body === undefined || hasBodyOf(call, other)),
      (other) => {
        departed.delete(other);
        call.above = other;
        ticket.above = other.ticket;
        move(ticket, other.ticket, "transit");
      },
    );
  }

  return {
    give(call) {
      if (refused.size) dropOutdatedPause();
      if (refused.size) lookForRepeat(call);
      if (departed.size) lookForTransit(call);
    },
    noteRefused({ request }) {
      lowest.add(request.adapter);
    },
    noteSent(call) {
      if (call.ticket.isWrite) keepContent(call);
      const { request, above } = call;
      // This request will meet no further adapter. If it were listed, a new one that looks the same would get its place.
      if (
        above ||
        (lowest.has(request.adapter) && stamper.looksStamped(request))
      )
        return;
      call.sentAt = performance.now();
      departed.add(call);
    },
    noteEnded(call, appStatus) {
      departed.delete(call);
      // The wrapper may try it again.
      if (call.above) departed.add(call.above);
      if (!appStatus || !call.ticket.isWrite) return;
      if (appStatus !== 401) {
        if (call.ticket.movedAs === "repeat") vainPauses = 0;
        return;
      }
      // This was no renewal after all, but a new write. Its repeat belongs at the end of the line.
      if (isRenewal(call.ticket)) return;
      dropOutdatedPause();
      // Writes that went together are refused together, and share one pause.
      if (!refused.size) {
        if (++vainPauses > MOST_VAIN_PAUSES) return;
        pausedUntil = performance.now() + TIME_TO_REPEAT;
      }
      refused.add(call);
      line.pause(refusedWrites(), pausedUntil);
      // A timer cannot fire while the app's handlers of this 401 run, so their requests count however slow they are.
      recentRefusals++;
      setTimeout(() => recentRefusals--, TIME_TO_REACT);
    },
  };
}

function isRenewal(ticket: Ticket): boolean {
  return (ticket.above ?? ticket).movedAs === "renewal";
}

function keepContent(call: Call): Content {
  call.content ??= contentOf(call.request);
  return call.content;
}

function hasBodyOf(call: Call, other: Call): boolean | Promise<boolean> {
  return haveSameBody(keepContent(call), keepContent(other));
}

/** Calls `onFound` with the first of `others` that is older than `call`, and the same. It does so at once unless `isSame` has to read a body. */
async function findSame(
  call: Call,
  others: Set<Call>,
  isSame: (other: Call) => boolean | Promise<boolean>,
  onFound: (other: Call) => void,
): Promise<void> {
  for (const other of others) {
    const answer = other.ticket.number < call.ticket.number && isSame(other);
    // Another request may be found to be `other` while the bodies are read.
    if (answer === true || (answer && (await answer) && others.has(other)))
      return onFound(other);
  }
}

/** The method, path and query. */
function describe({ request }: Ticket): string {
  if (!request) return "";
  const { pathname, search } = new URL(request.url);
  return `${request.method.toUpperCase()} ${pathname}${search ? `${search}&` : "?"}`;
}
