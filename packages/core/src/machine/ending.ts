import type { IapSessionError } from "../error.ts";
import { hasTriedWindow, isUnseen, quietError } from "./state.ts";
import { type Turn, tellTabs } from "./turn.ts";

/** How long background requests may not ask again after the person has declined. */
const QUIET_PERIOD = 30_000;

/** The session is back, but with `pinIdentity` nothing is sent before we know whose it is. */
export function onSessionBack(turn: Turn): void {
  const { state, config, now } = turn;
  if (turn.pinIdentity) {
    const until = now + config.timeout;
    state.phase = { name: "recovery", awaits: "account", until };
  } else succeed(turn);
}

/** Ends the recovery, and lets the waiting requests go. */
export function succeed({ state, config, commands }: Turn): void {
  // After a change of account the window ends on the app, and not on IAP's page that renews the session, so it is not kept.
  state.keptWindow = config.keepWindowOpen && !state.wrongAccount;
  state.signIn = state.otherWindow = undefined;
  state.declined = state.wrongAccount = state.unverified = undefined;
  state.wasDenied = state.endedBySignOut = undefined;
  state.phase = { name: "active" };
  state.recoveries++;
  commands.push({ type: "release-requests" });
}

/**
 * Shows the prompt again, and leaves the requests waiting. That is for a session that has ended just after the sign-in
 * and, with `keepWaiting`, for a wrong or unreadable account.
 */
export function askAgain(turn: Turn): void {
  const { state, config, now } = turn;
  const until = now + config.timeout;
  dropSignIn(turn);
  state.signIn = { step: "asking", frame: false };
  state.phase = { name: "recovery", awaits: "sign-in", until };
}

/** Rejects the waiting requests. The prompt stays, so that the person can still sign in, unless the caller has dropped it. */
export function fail(turn: Turn, error: IapSessionError): void {
  const { state, now, browser, keepWaiting, commands } = turn;
  const { signIn } = state;
  const { code } = error;
  const wrongAccount = code === "denied" || code === "identity-changed";
  if (wrongAccount && browser) {
    state.wasDenied = code === "denied";
    state.wrongAccount = state.wasDenied ? "denied" : "otherAccount";
    if (keepWaiting) {
      askAgain(turn);
      return;
    }
  }
  state.phase = { name: "failed", error };
  state.recoveries++;
  commands.push({ type: "reject-requests", error });
  if (!browser) return;

  const quiet = quietError(state, now);
  if (!wrongAccount && error !== quiet) {
    // A quiet period would reject later requests, which `keepWaiting` rules out.
    const quietUntil = keepWaiting ? 0 : now + QUIET_PERIOD;
    state.declined = { error, quietUntil };
  }

  if (!signIn) return;
  const hidden = quiet && isUnseen(signIn) && !signIn.prompted;
  if (hidden || wrongAccount) dropSignIn(turn);
  if (hidden) return;
  if (wrongAccount || !hasTriedWindow(signIn)) {
    state.signIn = { step: "asking", frame: false };
  } else if (signIn.step === "reopening") {
    // The click that asked for a new window is too long ago for the popup blocker to allow one.
    state.signIn = { step: "closed" };
  }
}

/** Takes the prompt down, and closes the window. */
export function dropSignIn(turn: Turn): void {
  const { state } = turn;
  if (!state.signIn) return;
  if (hasTriedWindow(state.signIn)) tellTabs(turn, "closed");
  state.signIn = state.otherWindow = undefined;
  state.keptWindow = false;
}
