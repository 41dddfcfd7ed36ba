import type { Pace } from "../proxy/probe-loop.ts";
import type { SignIn, Surroundings } from "./state.ts";

/** Whether a window may be open whose return no tab will see. */
export function isUnwatched({ window, otherWindow }: SignIn): boolean {
  if (window === "open") return false;
  return window === "severed" || otherWindow === "orphaned";
}

/**
 * Some proxies keep one cookie for the sign-in under way, and replace it when they refuse a probe.
 * So we send none while the end of the sign-in can be seen without, and otherwise only those that get 401.
 * Across origins there is no choice, since nothing but a probe sees that end.
 */
export function couldSpoilSignIn(
  signIn: SignIn,
  { config, knowledge }: Surroundings,
): boolean {
  if (knowledge.isIap || config.crossOrigin) return false;
  if (isUnwatched(signIn)) return !knowledge.refusesWith401;
  const framing = !!signIn.askAt && /queued|loading/.test(signIn.frame ?? "");
  return framing || signIn.window === "open" || !!signIn.otherWindow;
}

export function paceOf(signIn: SignIn, surroundings: Surroundings): Pace {
  if (couldSpoilSignIn(signIn, surroundings)) return "paused";
  if (isUnwatched(signIn)) return "severed";
  if (signIn.window !== "open") return "idle";
  return surroundings.config.crossOrigin ? "blind" : "watched";
}
