import type { Config } from "../config.ts";
import type { IapSessionError } from "../error.ts";
import type { Knowledge } from "../proxy/knowledge.ts";
import type { NonceRoom } from "../proxy/nonces.ts";
import type { Finding } from "../proxy/prober.ts";

/**
 * A snapshot of the session. It stays the same object until something changes.
 *
 * - `active`: requests flow.
 * - `refreshing`: recovering without the user.
 * - `needs-user`: a click is needed, which should call `signIn()`.
 * - `signing-in`: the sign-in window is open.
 * - `expired`: the last recovery failed, and `error` says why. `signIn()` or a later request can start another.
 */
export type IapSessionState =
  | {
      readonly status: "active" | "refreshing" | "needs-user" | "signing-in";
      readonly error?: undefined;
    }
  | { readonly status: "expired"; readonly error: IapSessionError };

/** Everything that the machine remembers. Times are those of `Date.now()`. */
export interface State {
  status: IapSessionState["status"];
  /** Why the last recovery failed. Set only while the status is `expired`. */
  error?: IapSessionError;
  /** How many recoveries have ended. A failure from before the last one is old news. */
  generation: number;
  /** Set during a recovery, which is the time in which requests wait. */
  recovery?: Recovery;
  /** Set during a sign-in through the page, which can outlast the recovery that began it. */
  signIn?: SignIn;
  /** The person dismissed a prompt or let it time out, and has not asked to sign in since. */
  declined?: { error: IapSessionError; quietUntil: number };
  /** The account that is signed in will not do, so the next window offers another. */
  wrongAccount?: "denied" | "otherAccount";
  /** The last probe that found no session. */
  refusal?: "expired" | "unreadable";
  /** Whether the window of the last sign-in was left open. */
  keptWindow?: boolean;
}

export interface Recovery {
  deadline: number;
  /** Time is up, and one last probe is on its way. */
  lastLook?: boolean;
  /** What it awaits, if not a sign-in: the app's `refresh` or `token`, or a look at the account. */
  task?: "renew" | "verify";
}

export interface SignIn {
  /** Whether a refusal has shown that the session has ended. Otherwise we may only be making sure. */
  expiryKnown?: boolean;
  /** When to stop trying unseen and ask the person. */
  askAt?: number;
  prompted?: boolean;
  frame?: Frame;
  /**
   * `signing-out`: open, and about to drop the wrong account's cookie.
   * `severed`: cut off by a Cross-Origin-Opener-Policy, so it may still be open.
   * `due`: asked for, and opens unless a probe finds that an earlier one has finished.
   */
  window?: "signing-out" | "open" | "closed" | "severed" | "blocked" | "due";
  /** The sign-in has finished, but its cookie does not reach this framed page. */
  embedded?: boolean;
  /** Another tab's window. `orphaned`: that tab has closed, so nobody watches it. */
  otherWindow?: "open" | "orphaned";
  /** What to tell the developer if the next probe finds no session. */
  suspect?: string;
}

interface Frame {
  /** Unset while we wait to hear that no other tab is loading one. */
  began?: number;
  /** An estimate, in milliseconds. */
  roundTrip?: number;
  /** Set once it has loaded a page: from then on it counts as stuck, unless a probe finds the session. */
  stalledAt?: number;
}

/** Why a window is opened: the person asked, their click still counts, or one was kept. */
export type WindowReason = "asked" | "click" | "kept";

export type MachineEvent =
  /** The proxy refused a request. Without `autoOpen`, that opens no window. */
  | { type: "refused"; autoOpen: boolean }
  /** A request may not be sent before the session has been checked or the token renewed. */
  | { type: "check-needed" }
  | { type: "app-answered" }
  /** The app made a request in answer to the person, or soon after they acted. */
  | { type: "user-request"; certain: boolean }
  | { type: "sign-in" }
  | { type: "cancel" }
  | { type: "time-to-ask" }
  | { type: "time-up" }
  | { type: "task-ended"; error?: IapSessionError }
  | { type: "probed"; finding: Finding }
  | { type: "probed-signed-out" }
  | { type: "frame-allowed" }
  | { type: "frame-loaded"; ownOrigin: boolean }
  | { type: "window-opened"; reason: WindowReason }
  | { type: "window-blocked"; reason: WindowReason }
  /** The window shows a new page, perhaps its `first`. On another origin, its `url` cannot be read. */
  | { type: "window-navigated"; url: string | undefined; first: boolean }
  | { type: "window-closed"; severed: boolean }
  /** The page got focus, became visible or went online. */
  | { type: "page-resumed" }
  | { type: "page-leaving" }
  | { type: "tab-message"; message: unknown };

/**
 * `recovered`: the session is back. `opened` and `closed`: the sender's window.
 * `leaving`: the sender is closing while its window signs in.
 */
export type TabMessage = "recovered" | "opened" | "closed" | "leaving";

/** Something to do once. What should exist for a while is in the plan. */
export type Command =
  | { type: "probe"; urgent: boolean }
  /** Probes unless this is the proxy's sign-in page. */
  | { type: "probe-after-page"; url: string; first: boolean }
  /** It has no cookies and leaves none, so it spoils nothing, and can still show that the proxy is IAP. */
  | { type: "probe-signed-out" }
  | { type: "open-window"; reason: WindowReason }
  | { type: "focus-window" }
  | { type: "tell-tabs"; message: TabMessage }
  | { type: "warn"; message: string };

/** What the machine may know of the world, as of the event. */
export interface Surroundings {
  config: Config;
  now: number;
  knowledge: Knowledge;
  nonceRoom: NonceRoom;
  /** Unset where the session is renewed by a function, and not through a page. */
  page?: {
    online: boolean;
    /** It is in a frame of a page from another origin. */
    embedded: boolean;
    hasWindow: boolean;
    /** A window opened now would be allowed, and would not steal someone's keystrokes. */
    mayOpenWindow: boolean;
  };
}

export const initialState: State = { status: "active", generation: 0 };

/** The error to fail with in place of asking again, while it is too soon for that. */
export function quietError(
  { declined }: State,
  now: number,
): IapSessionError | undefined {
  return declined && now < declined.quietUntil ? declined.error : undefined;
}

/** Whether the window is open and within reach. */
export function isWatched({ window }: SignIn): boolean {
  return window === "open" || window === "signing-out";
}
