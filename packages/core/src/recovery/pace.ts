import type { Pace } from "../proxy/probe-loop.ts";
import {
  isWatched,
  type SignIn,
  type State,
  type Surroundings,
} from "./state.ts";

/** Whether a window may be open whose return no tab will see. A blocked one has left a link. */
export function isUnwatched(signIn: SignIn): boolean {
  const { window, otherWindow } = signIn;
  if (isWatched(signIn)) return false;
  return (
    window === "severed" || window === "blocked" || otherWindow === "orphaned"
  );
}

function isFraming({ askAt, frame }: SignIn): boolean {
  return !!askAt && !!frame && frame.stalledAt === undefined;
}

/**
 * Whether a refused request could break a sign-in under way. Some proxies keep one cookie for that sign-in,
 * which they replace with each refusal. So behind those we send nothing while its end can be seen without,
 * and otherwise only probes that get 401. Across origins there is no choice, since nothing but a probe sees that end.
 */
export function couldSpoil(
  signIn: SignIn,
  { config, knowledge }: Surroundings,
): boolean {
  if (knowledge.isIap || config.crossOrigin) return false;
  if (isUnwatched(signIn)) return !knowledge.refusesWith401;
  return isFraming(signIn) || signIn.window === "open" || !!signIn.otherWindow;
}

/** Whether a probe could do harm now. Until the window has signed out, one would still find the old account. */
export function couldMisfire(
  signIn: SignIn,
  surroundings: Surroundings & { state: State },
): boolean {
  const { window } = signIn;
  return (
    window === "signing-out" ||
    (window === "blocked" && !!surroundings.state.wrongAccount) ||
    couldSpoil(signIn, surroundings)
  );
}

export function paceOf(
  state: State,
  signIn: SignIn,
  surroundings: Surroundings,
): Pace {
  const { config, knowledge } = surroundings;
  if (couldMisfire(signIn, { ...surroundings, state })) return "silenced";
  if (signIn.window === "open" && !config.crossOrigin) return "watched";
  // Only a probe that gets 401 leaves no nonce cookie.
  const cheap = knowledge.refusesWith401;
  if (
    signIn.window === "open" ||
    (isUnwatched(signIn) && signIn.window !== "blocked")
  ) {
    return cheap && state.recovery ? "brisk" : "blind";
  }
  if (!state.recovery) return "none";
  return cheap && knowledge.isIap && isFraming(signIn) ? "framing" : "idle";
}
