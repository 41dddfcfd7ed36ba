// The steps of a sign-in before the person is asked.
import { fail } from "./ending.ts";
import type { MachineEvent } from "./events.ts";
import { hasTriedWindow, hasWindow, quietError, type Unseen } from "./state.ts";
import { couldSpoil } from "./traffic.ts";
import { probe, probeIfSafe, probeRootIfInDoubt, type Turn } from "./turn.ts";

/** How long the prompt waits for something that we cannot watch: a check, or another tab's frame. */
const PATIENCE = 1500;
/** How long it waits for our own frame. */
const FRAME_PATIENCE = 5000;
/** How long the prompt waits after the frame has loaded a page without signing in. That page's script may still redirect it. */
const GRACE = { busy: 1500, stalled: 100 };

/** A recovery has begun. The prompt and window of the last one may still be there. */
export function beginSignIn(turn: Turn, cause: MachineEvent): void {
  const { state, now, commands } = turn;
  const last = state.signIn;
  if (last && (hasWindow(last) || couldSpoil(state, turn))) return;
  const checking: Unseen = {
    step: "checking",
    autoOpen: "autoOpen" in cause && cause.autoOpen,
    until: now + PATIENCE,
    prompted: !!last,
  };
  state.signIn = checking;
  if (cause.type === "refused") onExpired(turn, checking);
  // Opening a window sends a probe of its own.
  const opens = commands.some(({ type }) => type === "open-window");
  if (cause.type !== "sign-in" && !opens) probeIfSafe(turn, false);
}

export function onUnseenEvent(
  turn: Turn,
  signIn: Unseen,
  event: MachineEvent,
): void {
  const { state, now } = turn;
  const { until, prompted } = signIn;
  switch (event.type) {
    case "step-due": {
      const error = quietError(state, now);
      if (error) fail(turn, error);
      else {
        const frame = signIn.step === "frame" && signIn.frame !== "queued";
        state.signIn = { step: "asking", frame };
      }
      break;
    }
    case "window-blocked":
      if (signIn.step !== "checking") break;
      tryFrame(turn, signIn);
      probeIfSafe(turn, false);
      break;
    case "frame-allowed":
      onFrameLoading(turn, signIn);
      break;
    case "frame-loaded": {
      const frame = event.busy ? "busy" : "stalled";
      state.signIn = { step: "frame", frame, until, prompted };
      probe(turn);
    }
  }
}

export function onFrameLoading(
  { state, now }: Turn,
  { prompted }: Unseen,
): void {
  const until = now + FRAME_PATIENCE;
  state.signIn = { step: "frame", frame: "loading", until, prompted };
}

/** The proxy has refused a request or a probe. */
export function onExpired(turn: Turn, signIn: Unseen): void {
  const { state, browser, commands, now } = turn;
  if (signIn.step === "checking") {
    if (signIn.autoOpen && openOnClick(turn)) return;
    if (browser?.windowIsOpen)
      commands.push({ type: "open-window", reason: "kept" });
    else tryFrame(turn, signIn);
  } else {
    const { frame, until } = signIn;
    if (frame === "busy") probeRootIfInDoubt(turn);
    if (frame === "busy" || frame === "stalled")
      state.signIn = { ...signIn, until: Math.min(until, now + GRACE[frame]) };
  }
}

/** Opens the window without a prompt, if the person has just clicked in the app and nothing speaks against it. */
export function openOnClick(turn: Turn): boolean {
  const { state, config, browser, commands } = turn;
  const { signIn, declined, signedOut, otherWindow } = state;
  const tried = signIn && hasTriedWindow(signIn) && signIn.step !== "blocked";
  const unwanted = tried || declined || signedOut || otherWindow === "open";
  if (unwanted || !config.autoOpen || !browser?.mayOpenWindow) return false;
  // A quick sign-in could overtake a probe that is sent after the window has opened. We would then never see the root
  // refused, and would have to ask whether the refused path has a cookie of its own.
  if (signIn?.step === "checking" && turn.knowledge.hasRefusedPath)
    commands.push({ type: "probe-before-window" });
  commands.push({ type: "open-window", reason: "click" });
  return true;
}

export function tryFrame(
  turn: Turn,
  { prompted }: Pick<Unseen, "prompted">,
): void {
  const { state, config, nonceRoom, now } = turn;
  const quiet = quietError(state, now);
  const hasRoom = quiet ? nonceRoom === "ample" : nonceRoom !== "none";
  if (config.silent && hasRoom && !state.signedOut) {
    const until = now + PATIENCE;
    state.signIn = { step: "frame", frame: "queued", until, prompted };
  } else if (!quiet) state.signIn = { step: "asking", frame: false };
}
