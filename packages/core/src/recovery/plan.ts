import type { PromptKind } from "../prompt-texts.ts";
import type { Pace } from "../proxy/probe-loop.ts";
import { couldSpoil, paceOf } from "./pace.ts";
import {
  isWatched,
  quietError,
  type SignIn,
  type State,
  type Surroundings,
} from "./state.ts";

/** What should exist in a state. The runner starts and stops things to match. */
export interface Plan {
  deadline?: number;
  task?: "renew" | "verify";
  prompt?: PromptKind;
  /** `watched`: its pages and its closing are reported. `kept`: it is left alone. */
  window?: "watched" | "kept";
  /** The lock that keeps other tabs from loading a frame too. */
  lock?: boolean;
  frame?: boolean;
  /** Set whenever probes may be sent, and the page and other tabs are listened to. */
  pace?: Pace;
  askAt?: number;
}

export function plan(state: State, surroundings: Surroundings): Plan {
  const { recovery, signIn, keptWindow } = state;
  const watched = signIn && isWatched(signIn);
  const basics: Plan = {
    deadline: recovery?.deadline,
    task: recovery?.task,
    prompt: signIn?.prompted ? promptKind(state, signIn) : undefined,
    window: watched || keptWindow ? "kept" : undefined,
  };
  if (!signIn) return basics;
  if (recovery?.task) return { ...basics, pace: "none" };
  return {
    ...basics,
    window: watched ? "watched" : basics.window,
    lock: !!signIn.frame && !!signIn.askAt,
    frame: signIn.frame?.began !== undefined,
    pace: paceOf(state, signIn, surroundings),
    askAt: signIn.askAt,
  };
}

function promptKind({ wrongAccount }: State, signIn: SignIn): PromptKind {
  if (signIn.embedded) return "embedded";
  if (signIn.window === "blocked") return "blocked";
  return isWatched(signIn) ? "signingIn" : (wrongAccount ?? "message");
}

/** Whether a request should wait, though no recovery is under way. */
export function needsCheck(state: State, surroundings: Surroundings): boolean {
  const { now, nonceRoom } = surroundings;
  const { signIn } = state;
  // Someone is still signing in after time ran out. The request would be refused, and could spoil that.
  if (signIn && couldSpoil(signIn, surroundings)) return true;
  if (signIn && isWatched(signIn) && state.refusal !== "unreadable")
    return true;
  // Each request of a polling app might leave a nonce cookie, so probes, which are paced, go first.
  if (!quietError(state, now)) return false;
  // A probe that cannot be read may never say yes, and must not keep requests from a live session.
  return state.refusal === "unreadable"
    ? nonceRoom === "none"
    : nonceRoom !== "ample";
}
