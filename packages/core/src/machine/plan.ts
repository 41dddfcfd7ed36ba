import type { PromptKind } from "../prompt-texts.ts";
import type { Pace } from "../proxy/probe-loop.ts";
import type { Surroundings } from "./events.ts";
import { hasWindow, isUnseen, type State, type Task, taskOf } from "./state.ts";
import { paceOf } from "./traffic.ts";

/** What should exist in a state. The runner starts and stops things to match. */
export interface Plan {
  timeUpAt?: number;
  stepDueAt?: number;
  task?: Task;
  prompt?: PromptKind;
  /** Whether to listen for the page's coming back and its leaving. */
  listen: boolean;
  /** Whether the browser asks before the page is left: work waits, or the session is back and writes wait for their turn. */
  guard: boolean;
  /** `watched`: its pages and its closing are reported. `kept`: it is left alone. */
  window?: "watched" | "kept";
  /** The lock that keeps other tabs from loading a frame too. */
  lock?: boolean;
  /** The same lock, for as long as the person may be signing in: another tab's frame could break that sign-in. */
  windowLock?: boolean;
  frame?: boolean;
  /** Set whenever probes may be sent. */
  pace?: Pace;
}

export function plan(state: State, surroundings: Surroundings): Plan {
  const { phase, signIn, keptWindow } = state;
  const { waiting, keepWaiting } = surroundings;
  const open = signIn && hasWindow(signIn);
  const basics: Plan = {
    timeUpAt:
      phase.name === "recovery" && !keepWaiting ? phase.until : undefined,
    task: taskOf(state),
    prompt: promptOf(state),
    listen: !!signIn || !!taskOf(state) || waiting.requests > 0,
    guard: (phase.name === "active" ? waiting.losable : waiting.work) > 0,
    window: open || keptWindow ? "kept" : undefined,
  };
  if (!signIn) return basics;
  if (basics.task) return { ...basics, pace: "none" };
  const frame = "frame" in signIn && signIn.frame;
  return {
    ...basics,
    stepDueAt: "until" in signIn ? signIn.until : undefined,
    window: open ? "watched" : basics.window,
    lock: signIn.step === "frame",
    // A window that is cut off may have been closed long ago, so behind IAP, where a frame breaks nothing, it does not count.
    windowLock:
      open || (signIn.step === "cut-off" && !surroundings.knowledge.isIap),
    frame: !!frame && frame !== "queued",
    pace: paceOf(state, surroundings),
  };
}

export function promptOf({
  signIn,
  wrongAccount,
  endedBySignOut,
}: State): PromptKind | undefined {
  if (!signIn || (isUnseen(signIn) && !signIn.prompted)) return undefined;
  const { step } = signIn;
  if (step === "blocked" || step === "embedded") return step;
  if (hasWindow(signIn)) return "signingIn";
  return wrongAccount ?? (endedBySignOut ? "signedOut" : "message");
}
