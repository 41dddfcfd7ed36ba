// Takes a sign-in to the path that IAP has refused, once the probes have shown that signing in on `/` gives that path no session.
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
    // With a wrong account, the window's URL would begin by signing out. It has done that once already.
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

/** Whether to start a hidden frame now. `checking` will start one anyway, and the runner reloads one that is still there behind the prompt. */
function needsNewFrame(
  { phase, wrongAccount }: State,
  signIn: SignIn,
): boolean {
  if (signIn.step === "checking" || (signIn.step === "asking" && signIn.frame))
    return false;
  return phase.name === "recovery" && !wrongAccount;
}
