// How long a request may be kept from the app. These rules are for steady histories, whose only mishap is one expiry.
import {
  answerTime,
  firstArrival,
  isWrite,
  name,
  signInBefore,
  TOGETHER,
  timerRole,
  wasUnauthorized,
  wrapperTime,
} from "./facts.ts";
import { LOGIN_TIME, TRIP } from "./servers.ts";

/** Two pauses for the app's own 401. */
const VAIN_PAUSES = 4000;

/** Each request that reached the app, with when it could first have gone, and how much later it did. */
function* arrivals(record) {
  for (const request of record.requests) {
    const send = firstArrival(request);
    if (!send) continue;
    const signedInAt = signInBefore(record, request, send.at);
    const refusal = request.sends[request.sends.indexOf(send) - 1];
    const from = Math.max(request.madeAt, signedInAt, refusal?.answeredAt ?? 0);
    const delay = send.at - from - wrapperTime(request) - TOGETHER;
    yield { request, send, signedInAt, from, delay };
  }
}

/** Beneath an asynchronous wrapper, a bundle's request is new to the tag's session, and may wait there too. */
const linesPassed = ({ tab, session }) =>
  tab.asyncWrapper && session !== tab.sessions[0] ? 2 : 1;

/** Where an app or a bundle sets our header, reads of one URL can also be taken for each other beneath the wrapper. */
const linesForRead = ({ requests }, request) =>
  request.tab.asyncWrapper &&
  requests.some((other) => other.setsHeader || linesPassed(other) > 1)
    ? 2
    : linesPassed(request);

/** The writes that were made before `request`, in a line that it passes, and whose callers still waited at the time `at`. */
function writesAhead({ requests }, request, at) {
  const { session, tab } = request;
  return requests.filter(
    (other) =>
      other !== request &&
      (other.id < request.id ||
        (tab.asyncWrapper &&
          other.madeAt <= request.madeAt + wrapperTime(request))) &&
      isWrite(other) &&
      (other.session === session || tab.asyncWrapper) &&
      other.heardAt > at,
  );
}

export const timeRules = {
  *"a read waits 2 s at most after the sign-in"(record) {
    for (const { request, delay } of arrivals(record))
      if (!isWrite(request) && delay > 2000 * linesForRead(record, request))
        yield `${name(request)} waited ${delay} ms`;
  },

  *"a write waits for ten of a timer's writes, and not for all"(record) {
    for (const { request, from, delay } of arrivals(record)) {
      if (!isWrite(request) || delay <= 0 || request.period) continue;
      const ahead = writesAhead(record, request, from);
      const spaced = ahead.filter((w) => timerRole(record, w) !== "bunched");
      const bunched = ahead.filter((w) => !spaced.includes(w));
      const cost = (write) => Math.min(answerTime(write), 10_000);
      // Each write that keeps its distance may have to wait for a bunch before it.
      const ofBunch = Math.max(0, ...bunched.map(cost));
      const { appLogin, reactionTime } = record.world;
      const ofLogin = {
        lasts: 0,
        renewed: VAIN_PAUSES + reactionTime + LOGIN_TIME + 4 * TRIP,
        "never-renewed": VAIN_PAUSES,
      }[appLogin];
      const most = spaced.reduce((sum, w) => sum + cost(w) + ofBunch, ofLogin);
      if (!isDoubled(record) && delay > most)
        yield `${name(request)} waited ${delay} ms, and ${most} ms would do`;
    }
  },

  *"a new write waits 2 s at most for an answer from another path"(record) {
    for (const { request, send, signedInAt } of arrivals(record)) {
      if (!isWrite(request) || request.madeAt <= signedInAt) continue;
      const { madeAt, doc } = request;
      if (send.at <= madeAt + wrapperTime(request) + TOGETHER) continue;
      if (isDoubled(record) || wasUnauthorized(record, madeAt - 2000, send.at))
        continue;
      const turn = Math.max(
        madeAt,
        ...writesAhead(record, request, madeAt).map((write) =>
          write.doc === doc
            ? write.heardAt
            : Math.min(write.heardAt, write.sends.at(-1)?.at + 2000),
        ),
      );
      if (send.at > turn + 2 * wrapperTime(request) + TOGETHER)
        yield `${name(request)} went ${send.at - turn} ms after its turn`;
    }
  },

  *"a token that comes within half a second leaves no gaps"(record) {
    const { credential, tokenTime, appLogin } = record.world;
    if (credential !== "token" || tokenTime > 400 || appLogin !== "lasts")
      return;
    for (const { request, delay } of arrivals(record))
      if (delay > 0) yield `${name(request)} waited ${delay} ms more`;
  },

  *"the line empties, and then holds up nothing"(record) {
    const { credential, tokenTime } = record.world;
    // A slow token is an expiry each time that it is renewed.
    if (credential === "token" && tokenTime > 400) return;
    for (const { request, delay } of arrivals(record))
      if (request.madeAt >= record.settledAt && delay > 0)
        yield `${name(request)} waited ${delay} ms on a live session`;
  },

  *"only a timer's writes and reads are turned away"({ requests }) {
    for (const request of requests) {
      const { heard, after } = request;
      const isWork = isWrite(request) && /click|typing/.test(after);
      if (/^(200|401)$/.test(heard)) continue;
      if (heard !== "too-many-waiting" || isWork)
        yield `${name(request)} ended with ${heard}`;
    }
  },
};

/** Whether any write passes two lines, and so holds up the others twice. */
const isDoubled = ({ requests }) =>
  requests.some((request) => isWrite(request) && linesPassed(request) > 1);
