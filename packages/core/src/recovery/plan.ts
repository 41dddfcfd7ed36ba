import type { PromptKind } from "../prompt-texts.ts";
import type { Pace } from "../proxy/probe-loop.ts";
import { paceOf } from "./pace.ts";
import { quietError, type State, type Surroundings } from "./state.ts";

/** What should exist in a state. The runner starts and stops things to match. */
export interface Plan {
  /** The lock that keeps other tabs from loading a frame too. */
  lock: boolean;
  frame: boolean;
  /** `watched`: its return and closing are reported. `kept`: it is left alone. */
  window: "watched" | "kept" | undefined;
  prompt: PromptKind | undefined;
  /** Set whenever probes may be sent, and the page and other tabs are listened to. */
  pace: Pace | undefined;
  askAt: number | undefined;
  deadline: number | undefined;
  task: "renew" | "verify" | undefined;
}

export function plan(state: State, surroundings: Surroundings): Plan {
  const { recovery, signIn, keptWindow } = state;
  const watched = signIn?.window === "open";
  const prompt = watched ? "signing-in" : "expired";
  return {
    lock: !!signIn?.frame && !!signIn.askAt,
    frame: !!signIn?.frame && signIn.frame !== "queued",
    window: watched ? "watched" : keptWindow ? "kept" : undefined,
    prompt: signIn && !signIn.askAt ? prompt : undefined,
    pace: signIn && paceOf(signIn, surroundings),
    askAt: signIn?.askAt,
    deadline: recovery?.deadline,
    task: recovery?.task,
  };
}

/**
 * Whether a request should wait for a probe. After the person has declined, each request of a polling
 * app might leave a nonce cookie, so probes, which are paced, go first.
 */
export function needsCheck(
  state: State,
  { now, nonceRoom }: Surroundings,
): boolean {
  if (!quietError(state, now)) return false;
  // A probe that cannot be read may never say yes, and must not keep requests from a live session.
  return state.refusal === "unreadable"
    ? nonceRoom === "none"
    : nonceRoom !== "ample";
}
