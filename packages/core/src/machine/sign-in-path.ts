// Takes a sign-in to the path that IAP has refused, once the probes have shown that one on `/` does not serve it.
import { dropSignIn } from "./ending.ts";
import { hasWindow, type SignIn, type State, taskOf } from "./state.ts";
import type { Turn } from "./turn.ts";
import { onFrameLoading, tryFrame } from "./unseen.ts";

/** If the place to sign in has changed, sends the window or the hidden frame there. */
export function followSignInPath(turn: Turn): void {
  const { state, config, knowledge, commands } = turn;
  const { signIn } = state;
  if (state.signInPath === knowledge.signInPath) return;
  state.signInPath = knowledge.signInPath;
  if (!signIn || config.hasOwnRefreshUrl || taskOf(state)) return;
  if (hasWindow(signIn) && turn.browser?.windowIsOpen) {
    // The person has just chosen another account, which the new path must not drop again.
    state.wrongAccount = undefined;
    state.signIn = { step: "window" };
    commands.push({ type: "open-window", reason: "kept" });
  } else if (signIn.step === "frame") {
    if (signIn.frame !== "queued") onFrameLoading(turn, signIn);
  } else if (needsNewFrame(state, signIn)) {
    // The person may have signed in already, in a window that we cannot reach, so the frame may now be enough.
    dropSignIn(turn);
    state.signIn = { step: "asking", frame: false };
    tryFrame(turn, { prompted: true });
  }
}

/** A check has its frame still to come, and the runner itself reloads a frame that has stayed behind the prompt. */
function needsNewFrame(
  { phase, wrongAccount }: State,
  signIn: SignIn,
): boolean {
  if (signIn.step === "checking" || (signIn.step === "asking" && signIn.frame))
    return false;
  return phase.name === "recovery" && !wrongAccount;
}
