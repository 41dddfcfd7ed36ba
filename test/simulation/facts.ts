// What the rules work out about a request, from what the servers and the callers saw.
import { TRIP } from "./servers.ts";
import { WRAPPER_TIME } from "./tab.ts";

/** Requests that are made within this many milliseconds count as made together. */
export const TOGETHER = 10;

export const isWrite = ({ method }) => method !== "GET";
export const name = ({ method, id }) => `${method} ${id}`;
export const wrapperTime = ({ tab }) => (tab.asyncWrapper ? WRAPPER_TIME : 0);

/** How long the request takes on a live session, unless its answer is late. */
export const answerTime = (request) =>
  wrapperTime(request) + 2 * TRIP + request.appTime;

/** The first send that the proxy let through. */
export const firstArrival = ({ sends }) =>
  sends.find(({ refusedAt }) => !refusedAt);

/** When a session of the request's tab last came back, or a token last came or was still awaited, by the time `at`. 0 if never. */
export function signInBefore({ recoveries, servers, world }, { tab }, at) {
  const times =
    world.credential === "token"
      ? servers.credentials.map(({ askedAt, since }) =>
          askedAt <= at ? Math.min(since, at) : since,
        )
      : recoveries
          .filter(({ session }) => tab.sessions.includes(session))
          .map(({ ended }) => ended);
  return Math.max(0, ...times.filter((time) => time <= at));
}

/** Whether the app's own 401 reached a caller between these times. */
export const wasUnauthorized = ({ requests }, from, until) =>
  requests.some(({ sends }) =>
    sends.some(
      ({ wasUnauthorized, answeredAt }) =>
        wasUnauthorized && answeredAt >= from && answeredAt <= until,
    ),
  );

/**
 * `bunched` or `last` for a write that waited for a sign-in behind ten others to its path, with no input between them.
 * `last` is the last of those.
 */
export function timerRole(record, request) {
  record.timerRoles ??= findTimerRoles(record);
  return record.timerRoles.get(request);
}

/** Beneath an asynchronous wrapper, a bundle's request is new to the tag's session, and may wait there. */
const passesThrough = ({ session, tab }, other) =>
  session === other || (tab.asyncWrapper && other === tab.sessions[0]);

/** The last input before the request reached the adapter in which it waited. That may be the one beneath a wrapper. */
function inputBefore({ tab, session, sends, madeAt, inputAt }) {
  const waitedBeneath =
    tab.asyncWrapper && (sends[0].refusedAt || session !== tab.sessions[0]);
  return waitedBeneath
    ? tab.inputTimes.findLast((at) => at <= madeAt + WRAPPER_TIME)
    : inputAt;
}

function findTimerRoles(record) {
  const roles = new Map();
  for (const { session, ended } of record.recoveries) {
    const waited = record.requests.filter(
      (request) =>
        passesThrough(request, session) &&
        request.tab.isPage &&
        isWrite(request) &&
        request.madeAt <= ended &&
        firstArrival(request)?.at >= ended,
    );
    const runs = Map.groupBy(
      waited,
      (request) => `${inputBefore(request)} ${request.doc}`,
    );
    for (const run of runs.values())
      for (const request of run.slice(10))
        roles.set(request, request === run.at(-1) ? "last" : "bunched");
  }
  return roles;
}
