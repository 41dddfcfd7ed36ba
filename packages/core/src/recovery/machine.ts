import { UNPROTECTED_REFRESH, UNREADABLE_PROBE } from "../diagnostics.ts";
import { cancelledError, deniedError, type IapSessionError } from "../error.ts";
import type { Finding } from "../proxy/prober.ts";
import { likelyCauses, timeoutError } from "./explain.ts";
import { couldSpoilSignIn, isUnwatched } from "./pace.ts";
import {
  type Command,
  type MachineEvent,
  quietError,
  type SignIn,
  type State,
  type Surroundings,
  type WindowReason,
} from "./state.ts";

/** How long a sign-in may go on unseen before the person is asked. */
const SILENT_PERIOD = 1500;
/** How long background requests may not ask again after the person has declined. */
const QUIET_PERIOD = 30_000;

/** One transition in the making. `state` is a copy, which the functions below change in place. */
interface Step extends Surroundings {
  state: State;
  commands: Command[];
}

/** Makes all of a recovery's decisions. It is pure: the runner carries them out. */
export function update(
  previous: State,
  event: MachineEvent,
  surroundings: Surroundings,
): { state: State; commands: Command[] } {
  const { recovery, signIn } = previous;
  const state = {
    ...previous,
    recovery: recovery && { ...recovery },
    signIn: signIn && { ...signIn },
  };
  const step: Step = { ...surroundings, state, commands: [] };
  onSessionEvent(step, event);
  if (state.signIn) onSignInEvent(step, state.signIn, event);
  return { state, commands: step.commands };
}

function onSessionEvent(step: Step, event: MachineEvent): void {
  const { state } = step;
  switch (event.type) {
    case "refused":
    case "check-needed":
    case "sign-in":
      if (!state.recovery) begin(step, event.type);
      break;
    case "user-request":
      state.declined = undefined;
      break;
    case "app-answered":
      if (!state.recovery) settle(step);
      break;
    case "cancel":
      if (state.recovery) end(step, cancelledError());
      break;
    case "time-up":
      if (state.recovery) end(step, timeoutError(state, step));
      break;
    case "task-ended":
      if (state.recovery?.task === "renew" && !event.error) verify(step);
      else if (state.recovery?.task) end(step, event.error);
  }
}

function onSignInEvent(step: Step, signIn: SignIn, event: MachineEvent): void {
  const { state, config, commands } = step;
  switch (event.type) {
    case "sign-in":
      state.declined = undefined;
      if (signIn.window === "open" && step.page?.hasWindow)
        showWindow(step, signIn);
      else commands.push({ type: "open-window", reason: "asked" });
      break;
    case "user-request":
      openOnClick(step, signIn);
      break;
    case "time-to-ask":
      askUnlessQuiet(step, signIn);
      break;
    case "probed":
      onFinding(step, signIn, event.finding);
      break;
    case "frame-allowed":
      signIn.frame &&= "loading";
      break;
    case "window-opened":
      signIn.window = "open";
      signIn.frame = undefined;
      commands.push({ type: "tell-tabs", message: "opened" });
      if (event.reason === "kept") state.status = "signing-in";
      else showWindow(step, signIn);
      break;
    case "window-blocked":
      onBlocked(step, signIn, event.reason);
      break;
    case "window-returned":
      if (event.url.startsWith(config.refreshUrl))
        signIn.suspect = UNPROTECTED_REFRESH;
      if (step.knowledge.isIap) probe(step);
      else commands.push({ ...event, type: "probe-after-page" });
      break;
    case "window-closed":
      signIn.window = event.severed ? "severed" : "closed";
      if (config.crossOrigin && !event.severed) {
        signIn.suspect = likelyCauses(state, step);
      }
      if (!event.severed)
        commands.push({ type: "tell-tabs", message: "closed" });
      probeIfSafe(step, signIn);
      ask(step, signIn);
      break;
    case "page-leaving":
      if (signIn.window)
        commands.push({ type: "tell-tabs", message: "leaving" });
      break;
    case "tab-message":
      onTabMessage(step, signIn, event.message);
      break;
    case "frame-loaded":
      signIn.frame = "loaded";
      probe(step);
      break;
    case "page-resumed":
      // With a window that nobody can watch, the person's coming back is the only sign of its end.
      if (isUnwatched(signIn)) probe(step);
      else probeIfSafe(step, signIn);
  }
}

function begin(
  step: Step,
  cause: "refused" | "check-needed" | "sign-in",
): void {
  const { state, config, now, page } = step;
  state.status = "refreshing";
  state.error = undefined;
  state.recovery = { deadline: now + config.timeout };
  if (!page) {
    state.recovery.task = "renew";
    return;
  }
  const signIn = {
    expiryKnown: cause === "refused",
    askAt: now + SILENT_PERIOD,
  };
  state.signIn = signIn;
  let opening = cause === "sign-in" || openOnClick(step, signIn);
  if (!opening && signIn.expiryKnown && page.hasWindow) {
    step.commands.push({ type: "open-window", reason: "kept" });
    opening = true;
  }
  if (!opening) tryUnseen(step, signIn);
  if (
    !couldSpoilSignIn(opening ? { ...signIn, window: "open" } : signIn, step)
  ) {
    step.commands.push({ type: "probe", urgent: false });
  }
}

function openOnClick(step: Step, signIn: SignIn): boolean {
  const wanted = step.config.autoOpen && !signIn.window && !step.state.declined;
  if (!wanted || !signIn.expiryKnown || !step.page?.mayOpenWindow) return false;
  step.commands.push({ type: "open-window", reason: "click" });
  return true;
}

function tryUnseen(step: Step, signIn: SignIn): void {
  const quiet = quietError(step.state, step.now);
  if (!step.config.silent) {
    if (signIn.expiryKnown && !quiet) ask(step, signIn);
  } else if (quiet ? step.nonceRoom === "ample" : step.nonceRoom !== "none") {
    signIn.frame ??= "queued";
  }
}

function onBlocked(step: Step, signIn: SignIn, reason: WindowReason): void {
  if (reason === "asked") ask(step, signIn);
  else if (signIn.askAt) tryUnseen(step, signIn);
}

function askUnlessQuiet(step: Step, signIn: SignIn): void {
  const error = quietError(step.state, step.now);
  if (error) end(step, error);
  else ask(step, signIn);
}

function ask({ state }: Step, signIn: SignIn): void {
  signIn.askAt = undefined;
  state.status = signIn.window === "open" ? "signing-in" : "needs-user";
}

/** The person has turned to the window, so the time limit starts anew. */
function showWindow(step: Step, signIn: SignIn): void {
  step.commands.push({ type: "focus-window" });
  step.state.recovery = { deadline: step.now + step.config.timeout };
  ask(step, signIn);
}

function probe({ commands }: Step): void {
  commands.push({ type: "probe", urgent: true });
}

function probeIfSafe(step: Step, signIn: SignIn): void {
  if (!couldSpoilSignIn(signIn, step)) probe(step);
}

function onTabMessage(step: Step, signIn: SignIn, message: unknown): void {
  if (message === "opened") {
    signIn.otherWindow = "open";
    return;
  }
  signIn.otherWindow = message === "leaving" ? "orphaned" : undefined;
  if (message === "recovered") probe(step);
  else probeIfSafe(step, signIn);
}

function onFinding(step: Step, signIn: SignIn, finding: Finding): void {
  const { state, commands } = step;
  const { suspect } = signIn;
  signIn.suspect = undefined;
  if (finding === "live") {
    commands.push({ type: "tell-tabs", message: "recovered" });
    state.declined = undefined;
    state.signIn = undefined;
    state.keptWindow = step.config.keepWindowOpen;
    verify(step);
  } else if (finding === "denied") {
    end(step, deniedError());
  } else if (finding !== "unknown") {
    // The proxy's refusals were readable, so an unreadable answer is most likely the app's.
    const turnedUnreadable =
      state.refusal === "expired" && finding === "unreadable";
    if (turnedUnreadable && step.page?.online) {
      commands.push({ type: "warn", message: UNREADABLE_PROBE });
    }
    if (suspect) commands.push({ type: "warn", message: suspect });
    state.refusal = finding;
    signIn.expiryKnown = true;
  }
}

/** The session is back, but with `pinIdentity` nothing is sent before we know whose it is. */
function verify(step: Step): void {
  const { recovery } = step.state;
  if (recovery && step.config.pinIdentity) recovery.task = "verify";
  else end(step);
}

function end(step: Step, error?: IapSessionError): void {
  const { state, now } = step;
  const declined = error?.code === "cancelled" || error?.code === "timeout";
  if (declined && step.page && !quietError(state, now)) {
    state.declined = { error, quietUntil: now + QUIET_PERIOD };
  }
  if (state.signIn) state.keptWindow = false;
  if (state.signIn?.window)
    step.commands.push({ type: "tell-tabs", message: "closed" });
  state.recovery = undefined;
  state.signIn = undefined;
  state.generation++;
  settle(step, error);
}

function settle({ state }: Step, error?: IapSessionError): void {
  state.status = error ? "expired" : "active";
  state.error = error;
}
