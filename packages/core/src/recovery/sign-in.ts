import { UNPROTECTED_REFRESH, UNREADABLE_PROBE } from "../diagnostics.ts";
import { deniedError } from "../error.ts";
import type { Finding } from "../proxy/prober.ts";
import { dropSignIn, end, verify } from "./ending.ts";
import { likelyCauses, timeoutError } from "./explain.ts";
import { onFrameAllowed, onFrameLoaded, onFrameProbed } from "./frame.ts";
import { couldSpoil } from "./pace.ts";
import {
  isWatched,
  type MachineEvent,
  quietError,
  type SignIn,
  type WindowReason,
} from "./state.ts";
import { probe, probeIfSafe, type Step, tellTabs, warn } from "./step.ts";

/** How long to go on unseen before asking, with no frame of our own to judge by. */
const SILENT_PERIOD = 1500;

/** A recovery has begun. The prompt and window of the last one may still be there. */
export function beginSignIn(step: Step, cause: MachineEvent): void {
  const { state } = step;
  const refused = cause.type === "refused";
  const last = state.signIn;
  if (last && (isWatched(last) || couldSpoil(last, step))) {
    ask(step, last);
    return;
  }
  const signIn: SignIn = {
    prompted: last?.prompted,
    otherWindow: last?.otherWindow,
    expiryKnown: refused,
    askAt: step.now + SILENT_PERIOD,
  };
  state.signIn = signIn;
  if (cause.type === "sign-in") return;
  if (refused && cause.autoOpen && openOnClick(step, signIn)) return;
  if (refused && step.page?.hasWindow) openWindow(step, "kept");
  else tryUnseen(step, signIn);
}

export function onSignInEvent(
  step: Step,
  signIn: SignIn,
  event: MachineEvent,
): void {
  const { state, config, now } = step;
  switch (event.type) {
    case "sign-in":
      state.declined = undefined;
      if (isWatched(signIn) && step.page?.hasWindow) showWindow(step, signIn);
      else if (signIn.window === "severed" && couldSpoil(signIn, step)) {
        // The person is done with that window, so the probe is safe now, and would not be beside a new one.
        signIn.window = "due";
        probe(step);
      } else openWindow(step, "asked");
      break;
    case "user-request":
      if (state.recovery && event.certain) openOnClick(step, signIn);
      break;
    case "time-to-ask": {
      const error = quietError(state, now);
      if (error) end(step, error);
      else ask(step, signIn);
      break;
    }
    case "probed":
      onFinding(step, signIn, event.finding);
      break;
    case "probed-signed-out":
      probeIfSafe(step, signIn);
      break;

    case "frame-allowed":
      onFrameAllowed(step, signIn);
      break;
    case "frame-loaded":
      onFrameLoaded(step, signIn, event.ownOrigin);
      break;

    case "window-opened":
      signIn.window = state.wrongAccount ? "signing-out" : "open";
      signIn.frame = undefined;
      signIn.embedded = false;
      tellTabs(step, "opened");
      probeIfSafe(step, signIn, false);
      if (event.reason === "kept") state.status = "signing-in";
      else showWindow(step, signIn);
      break;
    case "window-blocked":
      if (event.reason === "asked") {
        signIn.window = "blocked";
        // They asked to start anew, so a sign-in through the link is finished or given up.
        if (!state.wrongAccount) probe(step, false);
        ask(step, signIn);
      } else if (signIn.askAt && !signIn.frame) tryUnseen(step, signIn);
      break;
    case "window-navigated":
      signIn.window = "open";
      if (event.url) onReturn(step, signIn, event.url, event.first);
      break;
    case "window-closed":
      signIn.window = event.severed ? "severed" : "closed";
      if (!event.severed) {
        tellTabs(step, "closed");
        if (config.crossOrigin) signIn.suspect = likelyCauses(step);
      }
      // After a signIn() that no refusal led to, we may be holding back only for want of knowing better.
      if (!probeIfSafe(step, signIn) && !signIn.expiryKnown)
        step.commands.push({ type: "probe-signed-out" });
      ask(step, signIn);
      break;

    case "page-leaving":
      if (signIn.window && signIn.window !== "closed")
        tellTabs(step, "leaving");
      break;
    case "page-resumed":
      // Their coming back is the only sign that they have changed accounts through the link.
      if (signIn.window === "blocked" && state.wrongAccount) probe(step);
      else probeIfSafe(step, signIn);
      break;
    case "tab-message":
      onTabMessage(step, signIn, event.message);
  }
}

function openWindow({ commands }: Step, reason: WindowReason): void {
  commands.push({ type: "open-window", reason });
}

function openOnClick(step: Step, signIn: SignIn): boolean {
  const { state, config, page } = step;
  const untried = !signIn.window || signIn.window === "blocked";
  const wanted =
    config.autoOpen && untried && signIn.expiryKnown && !state.declined;
  if (!wanted || !page?.mayOpenWindow) return false;
  openWindow(step, "click");
  return true;
}

function tryUnseen(step: Step, signIn: SignIn): void {
  const quiet = quietError(step.state, step.now);
  if (!step.config.silent) {
    if (signIn.expiryKnown && !quiet) ask(step, signIn);
  } else if (quiet ? step.nonceRoom === "ample" : step.nonceRoom !== "none") {
    signIn.frame = {};
  }
  probeIfSafe(step, signIn, false);
}

function ask({ state }: Step, signIn: SignIn): void {
  signIn.askAt = undefined;
  signIn.prompted = true;
  if (state.recovery)
    state.status = isWatched(signIn) ? "signing-in" : "needs-user";
}

/** The person has turned to the window, so the time limit starts anew. */
function showWindow(step: Step, signIn: SignIn): void {
  step.commands.push({ type: "focus-window" });
  step.state.recovery &&= { deadline: step.now + step.config.timeout };
  ask(step, signIn);
}

function onReturn(
  step: Step,
  signIn: SignIn,
  url: string,
  first: boolean,
): void {
  if (url.startsWith(step.config.refreshUrl)) {
    signIn.suspect = step.page?.embedded
      ? likelyCauses(step)
      : UNPROTECTED_REFRESH;
  }
  if (step.knowledge.isIap) probe(step);
  else step.commands.push({ type: "probe-after-page", url, first });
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
  const { state } = step;
  if (finding === "live") {
    // Else two tabs that both wait for another account would keep waking each other.
    if (!state.wrongAccount || signIn.window) tellTabs(step, "recovered");
    verify(step);
  } else if (finding === "denied") {
    end(step, deniedError());
  } else if (state.status === "active" && finding !== "expired") {
    // The app answers requests, and nothing speaks against it.
    dropSignIn(step);
  } else {
    if (finding !== "unknown") noteRefusal(step, signIn, finding);
    signIn.suspect = undefined;
    if (signIn.window === "due") {
      signIn.window = "closed";
      openWindow(step, "click");
    } else if (state.recovery?.lastLook) end(step, timeoutError(step));
    else onFrameProbed(step, signIn);
  }
}

function noteRefusal(
  step: Step,
  signIn: SignIn,
  finding: "expired" | "unreadable",
): void {
  const { state, page } = step;
  // The proxy's refusals were readable, so an unreadable answer is most likely the app's.
  if (state.refusal === "expired" && finding === "unreadable" && page?.online) {
    warn(step, UNREADABLE_PROBE);
  }
  if (signIn.suspect) {
    warn(step, signIn.suspect);
    signIn.embedded = page?.embedded;
  }
  state.refusal = finding;
  signIn.expiryKnown = true;
}
