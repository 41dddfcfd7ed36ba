import { pathOf } from "../proxy/urls.ts";
import type { Place, Ticket } from "../recovery/ticket.ts";

const MOST_WRITES = 100;

/** A write whose answer was lost may be safe to repeat, but not on top of a newer write to the same path. */
export interface Overwrites {
  noteSent(url: string, ticket: Ticket): void;
  /** This write will be sent again, in its turn. */
  forget(ticket: Ticket): void;
  /** Whether a write that was made later has been sent to this path. */
  hasNewer(url: string, ticket: Ticket): boolean;
}

export function createOverwrites(): Overwrites {
  let recent: { url: string; place: Place }[] = [];

  return {
    noteSent(url, { place }) {
      if (recent.push({ url, place }) > MOST_WRITES) recent.shift();
    },
    forget({ place }) {
      recent = recent.filter((write) => write.place.number !== place.number);
    },
    hasNewer: (url, { place }) =>
      recent.some(
        (write) =>
          write.place.number > place.number &&
          pathOf(write.url) === pathOf(url),
      ),
  };
}
