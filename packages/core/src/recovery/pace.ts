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
 * Whether a probe could do harm now. While the window signs out, one would still find the old account.
 * And some proxies keep one cookie for the sign-in under way, which they replace when they refuse a probe.
 * So behind those we send none while the sign-in's end can be seen without, and otherwise only such as get 401.
 * Across origins there is no choice, since nothing but a probe sees that end.
 */
export function couldMisfire(
  signIn: SignIn,
  { state, config, knowledge }: Surroundings & { state: State },
): boolean {
  const { window } = signIn;
  if (window === "signing-out" || (window === "blocked" && state.wrongAccount))
    return true;
  if (knowledge.isIap || config.crossOrigin) return false;
  if (isUnwatched(signIn)) return !knowledge.refusesWith401;
  return isFraming(signIn) || window === "open" || !!signIn.otherWindow;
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
