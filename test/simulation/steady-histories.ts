// Histories of one page whose timers keep sending before, during and after an expiry. They have few mishaps, so that
// the rules about time can be exact.
import * as fc from "fast-check";

const oneOf = fc.constantFrom;
const MINUTE = 60_000;
const HOUR = 60 * MINUTE;
/** How long the line gets to empty, while the timers go on. */
const TIME_TO_SETTLE = 4 * MINUTE;
/** Keeps a long wait quick to play: timers are slowed until they make no more requests than this in it. */
const MOST_TICKS = 250;

const caller = {
  tab: fc.constant(0),
  session: oneOf(0, 1),
  client: oneOf("fetch", "axios", "ky"),
  // As jQuery does.
  setsHeader: oneOf(false, false, false, true),
  fate: fc.constant("answered"),
};

const timer = fc.record({
  ...caller,
  do: fc.constant("startTimer"),
  method: oneOf("POST", "POST", "POST", "GET"),
  doc: oneOf("a", "poll"),
  period: oneOf(1000, 1000, 3000, 30_000),
  appTime: oneOf(180, 20, 180, 1500),
  // A heartbeat sends the same body each time.
  isHeartbeat: oneOf(false, true),
});

/** Asks again as soon as it has its answer. */
const longPoll = fc.record({
  ...caller,
  do: fc.constant("startLongPoll"),
  method: oneOf("GET", "POST"),
  doc: fc.constant("events"),
  appTime: fc.constant(30_000),
});

const request = fc.record({
  ...caller,
  do: fc.constant("request"),
  method: oneOf("POST", "POST", "GET"),
  doc: oneOf("a", "a", "b"),
  // With `nothing`, it may be the save of an editor in a frame, whose input the page does not see.
  after: oneOf("click", "typing", "nothing"),
  appTime: oneOf(20, 250, 250, 900, 8000, 30_000),
  thenWait: oneOf(1000, 0, 100, 3000),
});

const requests = fc.array(request, { maxLength: 5 });

const parts = fc.record({
  credential: oneOf("cookie", "cookie", "cookie", "token"),
  tokenTime: oneOf(300, 30, 900),
  sessions: oneOf(1, 2),
  asyncWrapper: oneOf(false, false, true),
  maxWaiting: oneOf(1000, 1000, 60),
  hasRemovedFrame: oneOf(false, true),
  // What the app does when its own login has lapsed too.
  appLogin: oneOf("lasts", "lasts", "renewed", "never-renewed"),
  reactionTime: oneOf(0, 30),
  timers: fc.array(fc.oneof(timer, timer, timer, longPoll), { maxLength: 2 }),
  before: requests,
  beforeAbsence: requests,
  absence: fc.oneof(
    { weight: 12, arbitrary: oneOf(5000, MINUTE, 4 * MINUTE) },
    { weight: 1, arbitrary: oneOf(9 * HOUR, 24 * HOUR) },
  ),
  afterAbsence: requests,
  after: requests,
  settled: requests,
});

function assemble(part) {
  const { absence, credential, tokenTime, appLogin, reactionTime } = part;
  const session = {
    silent: false,
    timeout: 10 * MINUTE,
    keepWaiting: absence > 4 * MINUTE,
    maxWaiting: part.maxWaiting,
  };
  const tab = {
    sessions: Array(part.sessions).fill(session),
    asyncWrapper: part.asyncWrapper,
    quirk: "none",
  };
  const wait = (duration) => ({ do: "wait", duration });
  // A token comes back by itself, so nobody is waited for.
  const away = credential === "token" ? 5000 : absence;
  return {
    world: {
      isSteady: true,
      ...{ credential, tokenTime, appLogin, reactionTime },
      ...{ proxy: "iap", probeUrl: "ok", tabs: [tab] },
    },
    steps: [
      ...part.timers.map((each) => ({
        ...each,
        period: each.period && Math.max(each.period, away / MOST_TICKS),
      })),
      ...part.before,
      ...(part.hasRemovedFrame ? [{ do: "removeFrame", tab: 0 }] : []),
      { do: "expire" },
      ...part.beforeAbsence,
      wait(6000),
      // Watching an open window for hours would take seconds to play.
      ...tab.sessions.map(() => ({ do: "closeWindow" })),
      wait(away),
      ...part.afterAbsence,
      ...(appLogin === "lasts" ? [] : [{ do: "lapseAppLogin" }]),
      { do: "signInElsewhere", account: "alice" },
      wait(100),
      ...part.after,
      { do: "settle", duration: TIME_TO_SETTLE },
      ...part.settled,
    ],
  };
}

export const steadyHistories = parts.map(assemble);
