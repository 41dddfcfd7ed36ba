// What must hold after any history. Each rule yields its complaints, and sees only what the servers and the callers saw.

import {
  answerTime,
  isWrite,
  name,
  signInBefore,
  TOGETHER,
  timerRole,
  wasUnauthorized,
  wrapperTime,
} from "./facts.ts";
import { LATENESS, TRIP } from "./servers.ts";
import { MESSAGE_TIME, WRAPPER_TIME } from "./tab.ts";

const isLate = ({ fate }) => fate.startsWith("late");
/** How much slower than usual a request may be without having waited: by a quick token, and by a renewal of the app's login. */
function jitterOf({ credential }, request) {
  const [{ at, wasUnauthorized }] = request.sends;
  const isToken = credential === "token";
  const wasOnTime = isToken || at <= request.madeAt + wrapperTime(request);
  const wasRenewed = isToken
    ? request.sends.some((send) => send.wasUnauthorized)
    : wasUnauthorized;
  return (isToken ? 500 : 0) + (wasOnTime && wasRenewed ? 300 : 0);
}

const sentAt = ({ runs }) => runs[0].send.at;

/** Whether the documented bounds on waiting let `later` go before the answer to `earlier`. */
function mayOvertake(record, earlier, later) {
  const isSamePath = earlier.doc === later.doc;
  const isNew = later.madeAt >= signInBefore(record, earlier, sentAt(earlier));
  if (answerTime(earlier) > (isNew && !isSamePath ? 2000 : 10_000)) return true;
  // Where writes always overlap, new ones catch up by keeping half their distance: on another path, or on one whose answers are slower than that distance.
  const gap = later.madeAt - earlier.madeAt;
  const hasSlowAnswer = (other) =>
    other.doc === later.doc &&
    other.heardAt <= sentAt(later) &&
    answerTime(other) > gap;
  const mayCatchUp =
    isNew &&
    sentAt(later) > signInBefore(record, later, later.madeAt) + 10_000 &&
    (!isSamePath || record.requests.some(hasSlowAnswer));
  if (mayCatchUp && gap / 2 <= answerTime(earlier) + TOGETHER) return true;
  // A heartbeat is the same request each time, so it may have been taken for a repeat.
  if (
    later.isHeartbeat &&
    wasUnauthorized(record, later.madeAt - 2000, later.madeAt + WRAPPER_TIME)
  )
    return true;
  // It may have been the renewal of the app's login.
  if (
    !isSamePath &&
    wasUnauthorized(record, later.madeAt - 100, later.madeAt + WRAPPER_TIME)
  )
    return true;
  const [first, second] = [earlier, later].map((each) =>
    timerRole(record, each),
  );
  if (first && second && (second === "bunched" || !isSamePath)) return true;
  return gap <= answerTime(earlier) + jitterOf(record.world, earlier);
}

export const rules = {
  *"a write runs once, and its caller hears the truth"(record) {
    for (const request of record.requests.filter(isWrite)) {
      const { heard, sends, method, tab } = request;
      const runs = request.runs.length;
      const mayRepeat =
        method === "PUT" && !tab.options.some(({ canReplay }) => canReplay);
      if (runs > 1 && !mayRepeat) yield `${name(request)} ran ${runs} times`;
      if (heard === 200 && !runs) yield `${name(request)} succeeded unrun`;
      const wasRefused = sends.length === 0 || sends[0].refusedAt;
      if (runs && wasRefused && /cancelled|timeout|denied/.test(heard))
        yield `${name(request)} ran, and its caller heard ${heard}`;
    }
  },

  // Stricter than "further apart than the app's slowest answer": it takes the earlier write's own time.
  *"writes that were made apart are committed in that order"(record) {
    const { commits } = record.servers;
    for (const [index, { request: later }] of commits.entries()) {
      for (const commit of commits.slice(index + 1)) {
        const { request: earlier } = commit;
        if (earlier.session !== later.session) continue;
        const gap = later.madeAt - earlier.madeAt - TOGETHER;
        // A PUT's second run does harm only if it has the last word on its document, however late its first answer was.
        const isRepeat = earlier.runs[0] !== commit;
        const isWrong = isRepeat
          ? earlier.doc === later.doc &&
            later.runs.at(-1).at < commit.at &&
            gap > answerTime(earlier)
          : gap > answerTime(earlier) + (isLate(earlier) ? LATENESS : 0);
        if (isWrong && !mayOvertake(record, earlier, later))
          yield `${name(later)} overtook ${name(earlier)}`;
      }
    }
  },

  *"the last write to a document has the last word"({ servers, world }) {
    const byDocument = Map.groupBy(
      servers.commits,
      ({ request }) => request.doc,
    );
    for (const commits of byDocument.values()) {
      const winner = commits.at(-1).request;
      const tolerance = TOGETHER + jitterOf(world, winner);
      const dueAt =
        winner.madeAt +
        answerTime(winner) +
        tolerance +
        (isLate(winner) ? LATENESS : 0);
      const newer = commits.find(
        ({ request }) =>
          request.session === winner.session && request.madeAt > dueAt,
      );
      if (newer && answerTime(winner) <= 10_000)
        yield `${name(winner)} undid ${name(newer.request)}`;
    }
  },

  *"nothing made before a sign-out is sent after it"(record) {
    for (const { tab, session, at, madeBefore } of record.signOuts) {
      for (const request of record.requests) {
        const hears =
          request.session === session || (tab.isPage && request.tab.isPage);
        // A request that is still in the app's own wrapper is new to the session beneath it.
        const isInWrapper =
          wrapperTime(request) && at <= request.madeAt + WRAPPER_TIME;
        if (!hears || isInWrapper) continue;
        // The news takes a moment to reach another session.
        const delay =
          wrapperTime(request) +
          (request.session === session ? 0 : MESSAGE_TIME);
        const earlierSends = madeBefore[request.id];
        for (const send of request.sends.slice(earlierSends)) {
          if (delay && send.at <= at + delay) continue;
          if (earlierSends !== undefined)
            yield `${name(request)} was sent after a sign-out`;
          else if (send.credential?.askedAt < at)
            yield `${name(request)} had a token from before a sign-out`;
        }
      }
    }
  },

  *"work that is dropped has been announced, unless it was given up"(record) {
    for (const request of record.requests.filter(isWrite)) {
      const { tab, after, heard, wasAnnounced } = request;
      const isWork = tab.isPage && /click|typing/.test(after);
      const isDropped =
        /timeout|denied|identity-changed|not-replayed|too-many/.test(heard);
      if (isWork && isDropped && !wasAnnounced)
        yield `${name(request)} ended with ${heard}, and nothing said so`;
    }
  },

  *"a sign-out that resolves has ended IAP's session"({ world, signOuts }) {
    if (world.proxy !== "iap" || world.credential === "token") return;
    for (const { resolved, cookie, endedAt } of signOuts)
      if (resolved && cookie.until > endedAt) yield "still signed in";
  },

  *"with pinIdentity, nothing that waited runs as another account"({
    servers,
    requests,
  }) {
    for (const { request, send, account } of servers.commits) {
      const { tab, sends, madeAt } = request;
      if (account === "alice" || !tab.options.some((own) => own.pinIdentity))
        continue;
      if (send.at <= madeAt + wrapperTime(request)) continue;
      // No client can see a change of account that comes after its check and with no refusal.
      const refusals = sends[0].refusedAt
        ? [sends[0].refusedAt]
        : requests
            .filter((other) => other.tab === tab && !isLate(other))
            .map((other) => other.sends[0]?.refusedAt)
            .filter((at) => at + TRIP < madeAt);
      const wasChecked = servers.identityChecks.some(
        (check) =>
          check.tab === tab &&
          check.account === "alice" &&
          check.at >= Math.max(100, ...refusals) &&
          check.at < send.at,
      );
      if (!wasChecked) yield `${name(request)} ran as ${account}`;
    }
  },

  *"a recovery succeeds only if someone is signed in"(record) {
    if (record.world.credential === "token") return;
    for (const { began, ended } of record.recoveries) {
      const wasSignedIn = record.servers.credentials.some(
        ({ since, until }) => since <= ended && until >= began,
      );
      if (!wasSignedIn) yield `the recovery that ended at ${ended} ms`;
    }
  },

  *"every request settles, and nothing is left running"(record) {
    for (const request of record.stranded)
      yield `${name(request)} still waited after the last sign-in`;
    for (const request of record.requests) {
      const { heard, heardAt, abortedAt } = request;
      if (!heard) yield `${name(request)} never settled`;
      if (heardAt > abortedAt + wrapperTime(request))
        yield `${name(request)} outlived its abort`;
    }
    for (const { endedAt } of record.signOuts)
      if (endedAt === undefined) yield "a sign-out never settled";
    for (const [kind, count] of Object.entries(record.leftovers))
      if (count) yield `${count} ${kind} left`;
    yield* record.faults;
  },
};
