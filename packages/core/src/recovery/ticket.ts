import type { Trigger } from "../machine/events.ts";
import { pathOf } from "../proxy/urls.ts";
import type { Loss } from "./browser-contract.ts";

/** Where a request stands in the line. It begins as the request's own, and only `request/places.ts` gives it another's. */
export interface Place {
  /** Lower numbers go first. */
  number: number;
  /** When the request that first had this place was made. By `performance.now()`, like the ticket's times. */
  madeAt: number;
  /** Set for a write that only a timer can have made: see `timer-writes.ts`. */
  timer: "bunched" | "last" | undefined;
}

/** A request, as the line knows it. It is taken when the app makes the request. */
export interface Ticket {
  /** Counts up in the order in which the app made its requests. */
  readonly number: number;
  readonly place: Place;
  /** Unset for `session.ensure()`. */
  readonly request: Trigger["request"];
  readonly signal: AbortSignal | null | undefined;
  readonly isWrite: boolean;
  readonly keepalive: boolean | undefined;
  /** Sending it would abort the page's other requests, so it goes after them. */
  readonly replacesPage: boolean | undefined;
  /** Set for the person's work: a form, or a write that follows their input and cannot outlive its page. */
  readonly work:
    | {
        /** Whether it was made in the handler of a click or a command key. */
        isPressed: boolean;
        /** The error of the last Dismiss or timeout before it was made, if the session has not been back since. */
        declinedWith: unknown;
        /** The losses that stood when it was made. Its success can end those, and no later ones. */
        follows: Loss[];
      }
    | undefined;
  /** Whether a window may open for it unasked. */
  readonly autoOpen: boolean;
  /** The time of the person's last input before the request was made. Unset outside a page. */
  readonly inputAt: number | undefined;
  /** The ticket that this same request has in an adapter above, if a wrapper lies between the two. */
  above?: Ticket;
  /** The path of its URL, once `pathOfTicket` has worked it out. */
  path?: string;
  /** It waits only to be rejected with `not-replayed`, so the person must not be told that it will be sent. */
  isDoomed: boolean;
  /** Why it has the place of a request that waited. It then passes through the line, even an empty one, to hold up later requests. */
  movedAs?: "renewal" | "repeat" | "transit";
  /** Whether it has been let out of the line, and when it last was. */
  hasWaited: boolean;
  releasedAt: number;
}

export function pathOfTicket(ticket: Ticket): string {
  ticket.path ??= ticket.request ? pathOf(ticket.request.url) : "";
  return ticket.path;
}

export function hasWriteToSamePath(others: Ticket[], ticket: Ticket): boolean {
  const path = pathOfTicket(ticket);
  return others.some((other) => other.isWrite && pathOfTicket(other) === path);
}
