import type { Config } from "../config.ts";
import type { IapSessionError } from "../error.ts";
import type { Finding } from "../proxy/finding.ts";
import type { Knowledge } from "../proxy/knowledge.ts";
import type { NonceRoom } from "../proxy/nonces.ts";
import type { IapSessionEvent } from "../session-event.ts";

/** What began a recovery. The machine decides nothing by it; `onEvent` reports it. */
export type Trigger = Pick<
  Extract<IapSessionEvent, { type: "expired" }>,
  "cause" | "request"
>;

export type MachineEvent =
  /** The proxy `refused` a request, or a request has to wait for a probe. Without `autoOpen`, no window opens for it. */
  | { type: "refused" | "doubted"; autoOpen: boolean; trigger?: Trigger }
  | { type: "app-answered" }
  /** IAP has denied the account a request or a check. `isOfApp`: that is known to hold for the whole app. */
  | { type: "denied"; isOfApp?: boolean | undefined }
  /** The person clicked, or pressed a command key. */
  | { type: "user-acted" }
  /** The app made a request in the handler of that click or key. */
  | { type: "user-request" }
  /** The app made such a request, or a write after any input of the person's, typing included. */
  | { type: "user-work" }
  /** One of the counts of `Waiting` has risen from zero, or fallen to it. */
  | { type: "waiting-changed" }
  | { type: "sign-in" | "sign-out" | "cancel" | "dispose" }
  /** Another session of this page, for the same origin, was cancelled. */
  | { type: "sibling-cancelled" }
  | { type: "step-due" | "time-up" }
  /** `unverified`: the account could not be read. `expired`: the reason is that the session has ended again. */
  | {
      type: "task-ended";
      error?: IapSessionError;
      expired?: boolean;
      unverified?: boolean;
    }
  | { type: "probed"; finding: Finding }
  /** `knowledge.isRootPublic` has been set. */
  | { type: "root-probed" }
  | { type: "frame-allowed" }
  | { type: "frame-loaded"; busy: boolean }
  | { type: "window-opened" | "window-blocked"; reason: WindowReason }
  /** The window shows a new page, perhaps its `first`. On another origin, its `url` cannot be read. */
  | { type: "window-navigated"; url: string | undefined; first: boolean }
  | { type: "window-closed"; cutOff: boolean }
  /** The page got focus, became visible or went online, or more is known about the proxy. */
  | { type: "look-again" }
  | { type: "page-leaving" }
  | { type: "tab-message"; message: unknown };

/** Why a window is opened: the person asked, their click still counts, or one was kept. */
export type WindowReason = "asked" | "click" | "kept";

/**
 * `opened` and `closed` are about the sender's window. `leaving`: the sender closes while that signs in.
 * `asked`: the person, having signed out, has asked to sign in.
 */
export type TabMessage =
  "recovered" | "opened" | "closed" | "leaving" | "signed-out" | "asked";

/** Something to do once. What should exist for a while is in the plan. */
export type Command =
  | { type: "release-requests" }
  | { type: "reject-requests"; error: IapSessionError }
  /** Nothing that the app has asked for so far may be sent any more, and no token may be used again. */
  | { type: "disown-requests" }
  /** An `urgent` probe has a reason, and may use up more nonce cookies. */
  | { type: "probe"; urgent: boolean }
  | { type: "probe-unless-sign-in-page"; url: string; first: boolean }
  /** This probe sends no cookies and gets none, so it spoils no sign-in, and can still show that the proxy is IAP. */
  | { type: "probe-anonymously" }
  /** Sends the probe that would follow the opening of the window, just before it opens. */
  | { type: "probe-before-window" }
  /** Learns whether `/` is outside IAP. */
  | { type: "probe-root" }
  | { type: "open-window"; reason: WindowReason }
  | { type: "focus-window" }
  | { type: "tell-tabs"; message: TabMessage }
  | { type: "cancel-siblings" }
  | { type: "warn"; message: string };

/** How many requests wait. Each count is a part of the one before it. */
export interface Waiting {
  requests: number;
  /** The writes that are going to be sent. */
  writes: number;
  /** Those that would be lost with the page: all but `keepalive` ones. */
  losable: number;
  /** Those that are the person's work. */
  work: number;
}

/** What the machine may know of the world, as of the event. */
export interface Surroundings {
  config: Config;
  /** In milliseconds, on a clock that nobody can set. */
  now: number;
  knowledge: Readonly<Knowledge>;
  nonceRoom: NonceRoom;
  waiting: Waiting;
  /** Whether this session or a sibling has the option. */
  pinIdentity: boolean;
  keepWaiting: boolean;
  /** Unset where a function renews the session, and not a sign-in. */
  browser?: {
    /** The page is in a frame of a page from another origin. */
    embedded: boolean;
    windowIsOpen: boolean;
    /** A window opened now would be allowed, and would not steal someone's keystrokes. */
    mayOpenWindow: boolean;
  };
}
