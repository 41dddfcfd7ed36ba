// A page that polls with POST piles up writes for as long as nobody signs in. Sent one by one, they would keep the
// person's next save waiting for minutes. Nothing that the person did lies between them, so their order matters little.
import { pathOfTicket, type Ticket } from "./ticket.ts";

/** One input of the person's may lead to this many writes to one path. Any more must come from a timer. */
const MOST_FOR_ONE_INPUT = 10;

/** The writes that timers have made among `tickets`, which are in order: one list for each path and stretch without input. */
function timerRuns(tickets: Ticket[]): Ticket[][] {
  const runs = new Map<string, Ticket[]>();
  for (const ticket of tickets) {
    if (!ticket.isWrite || ticket.inputAt === undefined) continue;
    const key = `${ticket.inputAt} ${pathOfTicket(ticket)}`;
    const run = runs.get(key) ?? [];
    run.push(ticket);
    runs.set(key, run);
  }
  return [...runs.values()].map((run) => run.slice(MOST_FOR_ONE_INPUT));
}

/**
 * Marks the timers' writes as `bunched`, which lets them go together, and the newest to each path as `last`, which makes
 * it wait for their answers. If they were saves after all, as from an editor in a frame, the newest text still wins.
 */
export function markTimerWrites(tickets: Ticket[]): void {
  for (const run of timerRuns(tickets))
    for (const ticket of run)
      ticket.place.timer = ticket === run.at(-1) ? "last" : "bunched";
}

/**
 * The write that makes room for `newcomer` in a full line: the oldest that a timer has made and has since followed with
 * another. One click can lead to many writes too, so work is never given up. A timer's own new write gets no room.
 */
export function writeToGiveUp(
  tickets: Ticket[],
  newcomer: Ticket,
): Ticket | undefined {
  const runs = timerRuns([...tickets, newcomer]);
  if (runs.some((run) => run.at(-1) === newcomer)) return undefined;
  const followed = new Set(runs.flatMap((run) => run.slice(0, -1)));
  return tickets.find((ticket) => followed.has(ticket) && !ticket.work);
}
