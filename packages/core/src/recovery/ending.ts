import type { IapSessionError } from "../error.ts";
import { quietError } from "./state.ts";
import { type Step, tellTabs } from "./step.ts";

/** How long background requests may not ask again after the person has declined. */
const QUIET_PERIOD = 30_000;

/** The session is back, but with `pinIdentity` nothing is sent before we know whose it is. */
export function verify(step: Step): void {
  const { state, config, now } = step;
  if (config.pinIdentity) {
    if (!state.recovery) state.status = "refreshing";
    state.error = undefined;
    state.recovery = {
      deadline: now + config.timeout,
      ...state.recovery,
      task: "verify",
    };
  } else end(step);
}

/** Ends the recovery: the waiting requests go, or reject with `error`. */
export function end(step: Step, error?: IapSessionError): void {
  const { state } = step;
  if (error && step.page) keepWayBack(step, error);
  else {
    // After a change of account the window shows the app, and renews nothing.
    state.keptWindow = step.config.keepWindowOpen && !state.wrongAccount;
    state.signIn = state.declined = state.wrongAccount = undefined;
  }
  state.recovery = undefined;
  state.generation++;
  settle(step, error);
}

/** The requests are given up, but not the person: unless they have said no, the prompt stays. */
function keepWayBack(step: Step, error: IapSessionError): void {
  const { state, now } = step;
  const { code } = error;
  const quiet = quietError(state, now);
  const prompted = state.signIn && (state.signIn.prompted || !quiet);

  if (code === "denied" || code === "identity-changed") {
    state.wrongAccount = code === "denied" ? code : "otherAccount";
    dropSignIn(step);
  } else if (error !== quiet) {
    state.declined = { error, quietUntil: now + QUIET_PERIOD };
  }
  if (prompted) {
    state.signIn = {
      ...state.signIn,
      prompted,
      askAt: undefined,
      frame: undefined,
    };
    // It is too late for that window to pass for the answer to a click.
    if (state.signIn.window === "due") state.signIn.window = "closed";
  } else dropSignIn(step);
}

/** Takes the prompt down, and closes the window. */
export function dropSignIn(step: Step): void {
  const { state } = step;
  if (!state.signIn) return;
  if (state.signIn.window) tellTabs(step, "closed");
  state.signIn = undefined;
  state.keptWindow = false;
}

export function settle({ state }: Step, error?: IapSessionError): void {
  state.status = error ? "expired" : "active";
  state.error = error;
}
