import { cancelledError, signedOutError, timeoutError } from "../error.ts";
import {
  askAgain,
  dropSignIn,
  fail,
  onSessionBack,
  succeed,
} from "./ending.ts";
import type { Command, MachineEvent, Surroundings } from "./events.ts";
import { timeoutHint } from "./hints.ts";
import { onSignInEvent } from "./sign-in.ts";
import { followSignInPath } from "./sign-in-path.ts";
import { quietError, type State, taskOf } from "./state.ts";
import { probeIfSafe, type Turn, tellTabs } from "./turn.ts";
import { beginSignIn } from "./unseen.ts";

/** How long the probe that is sent when time is up may go without a clear answer. */
const LAST_LOOK = 10_000;

/** Makes all of a recovery's decisions. It is pure: the runner carries them out. */
export function update(
  previous: State,
  event: MachineEvent,
  surroundings: Surroundings,
): { state: State; commands: Command[] } {
  const state = { ...previous };
  const turn: Turn = { ...surroundings, state, commands: [] };
  followSignInPath(turn);
  onSessionEvent(turn, event);
  if (state.signIn && !taskOf(state)) onSignInEvent(turn, state.signIn, event);
  return { state, commands: turn.commands };
}

function onSessionEvent(turn: Turn, event: MachineEvent): void {
  const { state, config, now, commands } = turn;
  const { phase, signIn } = state;
  const awaits = phase.name === "recovery" && phase.awaits;
  switch (event.type) {
    case "sign-in":
      if (state.signedOut) tellTabs(turn, "asked");
      state.declined = state.signedOut = undefined;
      if (!awaits) begin(turn, event);
      break;
    case "refused":
    case "doubted":
      if (event.type === "refused") state.refusals++;
      if (!awaits) begin(turn, event);
      break;
    case "denied":
      // Any other account may just lack access to one path, which is the app's business.
      // The probe that begins the recovery decides whether another account is offered.
      if (
        (state.wasDenied || event.isOfApp) &&
        !awaits &&
        !signIn &&
        !quietError(state, now)
      )
        begin(turn, event);
      break;
    case "user-request":
      state.declined = undefined;
      break;
    case "user-acted":
      // The next request may be a save, so it brings the prompt. `declined` stays, so that a poll opens no window.
      state.declined &&= { ...state.declined, quietUntil: 0 };
      break;
    case "user-work":
      // The person's work gets the whole timeout, however much of it a poll has used up.
      if (awaits && awaits !== "account") {
        const next = awaits === "last-look" ? "sign-in" : awaits;
        const until = now + config.timeout;
        state.phase = { name: "recovery", awaits: next, until };
      }
      break;
    case "app-answered":
      // An answer does not say which account is signed in.
      if (awaits || turn.pinIdentity) break;
      if (state.wrongAccount) dropSignIn(turn);
      // The answer may have come from a public path, so a probe decides about the prompt.
      else if (signIn) probeIfSafe(turn);
      state.wrongAccount = undefined;
      state.phase = { name: "active" };
      break;
    case "waiting-changed":
      // A script whose requests were all aborted must be free to exit. Its next request asks for a token anew.
      if (awaits && config.token && !turn.waiting.requests)
        state.phase = { name: "active" };
      break;
    case "cancel":
    case "dispose":
    case "sibling-cancelled":
      // A sibling's requests may have come through this session, which must not ask again when they fail.
      if (awaits || signIn || event.type === "sibling-cancelled") {
        dropSignIn(turn);
        fail(turn, cancelledError());
      } else if (turn.waiting.requests) {
        // No recovery is under way: these requests wait for their turn or for a token, so the state stays as it is.
        commands.push({ type: "reject-requests", error: cancelledError() });
      } else break;
      if (event.type === "cancel") commands.push({ type: "cancel-siblings" });
      break;
    case "sign-out":
      signOut(turn);
      tellTabs(turn, "signed-out");
      break;
    case "tab-message":
      if (event.message === "signed-out") signOut(turn);
      else if (event.message === "asked") state.signedOut = undefined;
      else if (event.message === "recovered") state.endedBySignOut = undefined;
      break;
    case "time-up":
      if (turn.keepWaiting) break;
      // The person may have signed in somewhere else since the last probe.
      if (awaits === "sign-in" && probeIfSafe(turn)) {
        const until = now + LAST_LOOK;
        state.phase = { name: "recovery", awaits: "last-look", until };
      } else if (awaits) fail(turn, timeoutError(timeoutHint(turn)));
      break;
    case "task-ended":
      if (event.error) fail(turn, event.error);
      else if (awaits === "renewal") onSessionBack(turn);
      else if (event.expired) askAgain(turn);
      else if (event.unverified && turn.keepWaiting && turn.browser) {
        state.unverified = true;
        askAgain(turn);
      } else succeed(turn);
  }
}

function begin(turn: Turn, cause: MachineEvent): void {
  const { state, config, browser, now } = turn;
  const awaits = browser ? "sign-in" : "renewal";
  state.phase = { name: "recovery", awaits, until: now + config.timeout };
  if (browser) beginSignIn(turn, cause);
  // After a sign-out, only the person may begin a sign-in. Calling the app's `refresh` for a refused request would undo
  // the sign-out behind their back, so the request fails until the app calls `signIn()`.
  else if (state.signedOut && config.refresh) fail(turn, signedOutError());
}

function signOut(turn: Turn): void {
  const { state } = turn;
  turn.commands.push({ type: "disown-requests" });
  dropSignIn(turn);
  fail(turn, signedOutError());
  // No quiet period follows: the hidden frame is ruled out now, so the next refusal has to bring the prompt.
  state.declined = state.wrongAccount = state.keptWindow = undefined;
  state.wasDenied = undefined;
  state.signedOut = state.endedBySignOut = true;
}
