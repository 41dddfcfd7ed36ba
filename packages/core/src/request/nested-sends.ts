// One adapter's send may call another adapter at once, as when axios sends through a global fetch that is protected too.
// The upper adapter then handles the request. The adapter beneath, which may belong to another session, stands aside:
// it sends the request as it is, and neither holds nor replays it.
// If an asynchronous wrapper lies between the two, both handle the request, and `places.ts` keeps its place in the line.
import type { Config } from "../config.ts";
import { pathOf } from "../proxy/urls.ts";
import type { Rules } from "../recovery/rules.ts";

/** Holds the URL that an adapter is handing to its transport at this very moment. */
type Sending = Record<symbol, string | undefined>;

/** The upper session calls this function to tell the session beneath of a refusal. The two may be of different releases. */
type Beneath = (() => void) & { hasReplayRule?: boolean };

export interface NestedSends {
  /** Runs the upper adapter's call of its transport. */
  send<Result>(url: string, transmit: () => Result): Result;
  /** Whether this runs within that call, for the same path. The lower adapter then leaves the request alone. */
  isBeingSent(url: string): boolean;
  /** Call when a refusal begins a recovery. Tells the session beneath, which sees no refusals of the requests that it passes on. */
  tellBeneath(): void;
  /** Whether a session beneath has the option `canReplay`. */
  hasReplayRuleBeneath(): boolean;
}

export function createNestedSends(
  config: Config,
  rules: Rules,
  onRefusalAbove: () => void,
): NestedSends {
  const key = Symbol.for(`iap-session sending ${config.origin}`);
  const everyone = globalThis as Sending;
  const own: Sending = {};
  const beneathKey = Symbol.for(`iap-session beneath ${config.origin}`);
  /** A global slot in which the session beneath stores its `Beneath`, for the upper session to read after the send. */
  const handOver = globalThis as Record<symbol, Beneath | undefined>;
  const self: Beneath = () => onRefusalAbove();
  self.hasReplayRule = !!config.canReplay;
  let beneath: Beneath | undefined;

  return {
    send(url, transmit) {
      // If another session beneath this one held the request, the client's timeout would count the wait for the sign-in.
      // So that session stands aside too, provided that we know its options, such as `canReplay`, and obey them.
      // A session with `pinIdentity` makes
      // the other stand aside in any case, since the other might replay the request without checking the account.
      const marks = config.pinIdentity || rules.areShared() ? everyone : own;
      const outer = marks[key];
      marks[key] = url;
      try {
        return transmit();
      } finally {
        marks[key] = outer;
        const listener = handOver[beneathKey];
        if (listener) {
          handOver[beneathKey] = undefined;
          // One request can also pass two adapters of this same session.
          if (listener !== self) beneath = listener;
        }
      }
    },
    isBeingSent(url) {
      const sending = own[key] ?? everyone[key];
      if (!sending || pathOf(sending) !== pathOf(url)) return false;
      if (rules.areShared()) handOver[beneathKey] = self;
      return true;
    },
    tellBeneath: () => beneath?.(),
    hasReplayRuleBeneath: () => !!beneath?.hasReplayRule,
  };
}
