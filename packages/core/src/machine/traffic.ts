// What may be sent while someone signs in, and how often.
import type { Pace } from "../proxy/probe-loop.ts";
import type { Surroundings } from "./events.ts";
import { hasWindow, quietError, type State } from "./state.ts";

/** Who will see the end of a sign-in under way: this tab, another, or nobody, so that only a probe can tell. */
function watcher({
  signIn,
  otherWindow,
}: State): "us" | "other-tab" | "nobody" | undefined {
  if (!signIn) return undefined;
  if (hasWindow(signIn)) return "us";
  const { step } = signIn;
  // After a blocked window, the person signs in through the banner's link, in a tab that we cannot watch.
  if (step === "cut-off" || step === "blocked" || otherWindow === "orphaned")
    return "nobody";
  if (step === "frame" && /queued|loading/.test(signIn.frame)) return "us";
  return otherWindow && "other-tab";
}

/**
 * Whether a refused request could break a sign-in under way. Some proxies keep that sign-in's state in one cookie,
 * which each new refusal overwrites. So behind a proxy that may be one of those, we send nothing while a window or
 * frame will show us the end of the sign-in. If none will, we probe only where probes get a 401, which sets no cookie.
 * Across origins we have to probe anyway, since nothing else shows that the sign-in has ended.
 */
export function couldSpoil(
  state: State,
  { config, knowledge }: Surroundings,
): boolean {
  if (knowledge.isIap || config.crossOrigin) return false;
  const who = watcher(state);
  return who === "nobody" ? !knowledge.refusesWith401 : !!who;
}

export function mayProbe(state: State, surroundings: Surroundings): boolean {
  const step = state.signIn?.step;
  // While the person changes accounts, a probe would find the old account until its cookie has been dropped.
  const switching =
    step === "switching" || (step === "blocked" && state.wrongAccount);
  return !switching && !couldSpoil(state, surroundings);
}

export function paceOf(state: State, surroundings: Surroundings): Pace {
  const { signIn, phase, wrongAccount } = state;
  if (!mayProbe(state, surroundings)) return "silenced";
  if (signIn && hasWindow(signIn))
    return surroundings.config.crossOrigin ? "fast" : "watching";
  if (watcher(state) === "nobody" && signIn?.step !== "blocked") return "fast";
  // Probes would keep finding the other account's session.
  if (wrongAccount === "otherAccount" && surroundings.keepWaiting)
    return "none";
  return phase.name === "recovery" ? "slow" : "none";
}

/** Whether a request should wait for a check, though no recovery is under way. */
export function needsProbeFirst(
  state: State,
  surroundings: Surroundings,
): boolean {
  const { pinIdentity, knowledge, now, nonceRoom } = surroundings;
  // Since the last recovery failed, any account may have signed in.
  if (pinIdentity && state.phase.name === "failed") return true;
  // Someone is still signing in after time ran out. The request would be refused, and could spoil that.
  if (couldSpoil(state, surroundings)) return true;
  // Requests wait while the window is open, unless CORS hides the probes' answers: then no probe might ever release them.
  const unreadable = knowledge.lastRefusal === "unreadable";
  if (state.signIn && hasWindow(state.signIn) && !unreadable) return true;
  // In the quiet period, each refused poll might leave a nonce cookie. When room for those runs short, polls wait for a probe, since probes are rationed.
  if (!quietError(state, now)) return false;
  return unreadable ? nonceRoom === "none" : nonceRoom !== "ample";
}
