import type { Config } from "../config.ts";

export interface ReplayCandidate {
  /** In upper case. */
  method: string;
  url: string;
  headers: Headers;
}

/**
 * What one session asks for on behalf of requests that wait. Its siblings read it, and a sibling may be a copy
 * of this package from another release, so members can be added and not changed.
 */
export interface SessionRules {
  pinsAccount: boolean;
  /** The pinned account, once it has been read. */
  account?: string | undefined;
  /** Whether the last sign-in that any sibling has checked was to another account. */
  isDisplaced?: boolean;
  keepsWaiting: boolean;
  /** Its `canReplay` option. A session without one has no objection to what another replays. */
  canReplay(request: ReplayCandidate): boolean;
  /** Its `shouldWait` option, if it has one. */
  shouldWait?: ((request: ReplayCandidate) => boolean) | undefined;
}

/**
 * The strictest rules among a session and its siblings. A request may pass through several of them, with any
 * wrappers in between, and none can tell which others it has passed. So whichever holds it obeys them all.
 */
export interface Rules {
  /** The rules of the sessions that pin an account. */
  pinning(): SessionRules[];
  keepsWaiting(): boolean;
  /** Whether every other session that a request may pass is known to share its rules with this one. */
  areShared(): boolean;
  /** Whether no session's `canReplay` forbids it. */
  canReplay(request: ReplayCandidate): boolean;
  /** Whether no session's `shouldWait` exempts the request, whose absolute URL is `url`. */
  shouldWait(request: Omit<ReplayCandidate, "url">, url: string): boolean;
}

export function isRead(method: string): boolean {
  return /^(GET|HEAD|OPTIONS|QUERY)$/i.test(method);
}

/** What may be replayed if no session that the request has passed has a `canReplay`. */
export function isIdempotent({ method, headers }: ReplayCandidate): boolean {
  return (
    isRead(method) ||
    method === "PUT" ||
    method === "DELETE" ||
    !!headers.get("idempotency-key")
  );
}

export function rulesOf(config: Config): SessionRules {
  return {
    pinsAccount: !!config.pinIdentity,
    keepsWaiting: !!config.keepWaiting,
    canReplay: config.canReplay ?? (() => true),
    shouldWait: config.shouldWait,
  };
}

/** `all` lists the rules of the session and of its siblings of the moment. */
export function strictestOf(
  all: () => SessionRules[],
  areShared: () => boolean,
): Rules {
  return {
    areShared,
    pinning: () => all().filter((rules) => rules.pinsAccount),
    keepsWaiting: () => all().some((rules) => rules.keepsWaiting),
    canReplay: (request) => all().every((rules) => rules.canReplay(request)),
    shouldWait: (request, url) =>
      all().every(
        (rules) =>
          rules.shouldWait?.({
            method: request.method.toUpperCase(),
            url,
            // Adapters build the headers only when asked, and this runs for every request.
            get headers() {
              return request.headers;
            },
          }) ?? true,
      ),
  };
}
