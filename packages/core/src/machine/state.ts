import type { IapSessionError } from "../error.ts";

/** Everything that the machine remembers. docs/architecture.md draws it. */
export interface State {
  phase: Phase;
  /** A sign-in can outlast the recovery that began it, as after a timeout. */
  signIn?: SignIn;
  /** During a sign-in: the window of another tab. `orphaned`: that tab has closed, so nobody watches it. */
  otherWindow?: "open" | "orphaned";
  /** How many recoveries have ended. */
  recoveries: number;
  /** How often the proxy has been seen to refuse the session. */
  refusals: number;
  /** The person dismissed a prompt or let it time out, and has not asked to sign in since. */
  declined?: { error: IapSessionError; quietUntil: number };
  /** The person signed out, and has not asked to sign in since. */
  signedOut?: boolean;
  /** The person signed out, and the session has not come back since. Unlike `signedOut`, it lasts through their attempts to sign in. */
  endedBySignOut?: boolean;
  /** The account that is signed in is denied or not the pinned one, so the next window offers another. */
  wrongAccount?: "denied" | "otherAccount";
  /** The last account to sign in was denied. Unlike `wrongAccount`, it lasts when the app answers, which a public path does for anyone. */
  wasDenied?: boolean;
  /** With `keepWaiting`: the session was found, but whose it is could not be read. */
  unverified?: boolean;
  /** When the window was last sent to sign in, and from when a press on Sign in sends it there anew. */
  attempt?: { began: number; restartFrom?: number };
  /** `knowledge.signInPath`, as of the last transition. When that changes, a sign-in under way begins anew. */
  signInPath?: string | undefined;
  /** Whether the window of the last sign-in was left open. */
  keptWindow?: boolean;
}

export const initialState: State = {
  phase: { name: "active" },
  recoveries: 0,
  refusals: 0,
};

/** Requests wait during a `recovery`. `failed` keeps the reason why the last one gave them up. */
export type Phase =
  | { name: "active" }
  | { name: "recovery"; awaits: "sign-in" | "last-look" | Task; until: number }
  | { name: "failed"; error: IapSessionError };

/** The app's `refresh` or `token`, or a look at the account. */
export type Task = "renewal" | "account";

/** Where a sign-in stands. A step with `until` moves on by itself at that time. */
export type SignIn =
  | Unseen
  /** The prompt is up. A hidden frame that has stalled stays, since it may yet finish. */
  | { step: "asking"; frame: boolean }
  /** The window is about to drop the wrong account's cookie. */
  | { step: "switching"; until: number }
  /** The window is open. It has `returned` if it shows the page on which a sign-in ends. */
  | { step: "window" | "returned" }
  /** The person closed the window, or the browser blocked it. */
  | { step: "closed" | "blocked" }
  /** The sign-in has finished, but its cookie does not reach this framed page. */
  | { step: "embedded" }
  /** A Cross-Origin-Opener-Policy has cut the window off from us, so it may still be open. Behind a proxy that redirects probes, only a click or a message from that window ends this step. */
  | { step: "cut-off" }
  /** A new window was asked for, and opens unless a probe finds that the one cut off has finished. */
  | { step: "reopening" };

/** The steps before the person is asked. `prompted`: the prompt of an earlier recovery is still up. */
export type Unseen = { until: number; prompted: boolean } & (
  | { step: "checking"; autoOpen: boolean }
  | { step: "frame"; frame: Frame }
);

/** `queued`: the frame waits for the lock that all tabs share. `busy`: it has loaded a page whose script may yet go on. `stalled`: it has loaded any other page. */
export type Frame = "queued" | "loading" | "busy" | "stalled";

export function isUnseen(signIn: SignIn): signIn is Unseen {
  return "prompted" in signIn;
}

/** Whether our window is open and within reach. */
export function hasWindow({ step }: SignIn): boolean {
  return ["switching", "window", "returned"].includes(step);
}

/** Whether the sign-in has tried to open a window, whatever became of that window. */
export function hasTriedWindow({ step }: SignIn): boolean {
  return !["checking", "frame", "asking"].includes(step);
}

export function taskOf({ phase }: State): Task | undefined {
  const awaits = phase.name === "recovery" && phase.awaits;
  return awaits === "renewal" || awaits === "account" ? awaits : undefined;
}

/** The error to fail with in place of asking again, during the quiet period after Dismiss or a timeout. */
export function quietError(
  { declined }: State,
  now: number,
): IapSessionError | undefined {
  return declined && now < declined.quietUntil ? declined.error : undefined;
}
