// The steps of a sign-in through the prompt and the window.
import { deniedError, timeoutError } from "../error.ts";
import type { Finding } from "../proxy/finding.ts";
import { HAS_MODE } from "../proxy/iap.ts";
import { refreshUrlOf } from "../proxy/urls.ts";
import { dropSignIn, fail, onSessionBack } from "./ending.ts";
import type { MachineEvent, WindowReason } from "./events.ts";
import { likelyCauses, timeoutHint } from "./hints.ts";
import { hasTriedWindow, hasWindow, isUnseen, type SignIn } from "./state.ts";
import { couldSpoil } from "./traffic.ts";
import {
  probe,
  probeIfSafe,
  probeRootIfInDoubt,
  type Turn,
  tellTabs,
} from "./turn.ts";
import { onExpired, onUnseenEvent, openOnClick } from "./unseen.ts";

/** How long the window may take to drop the wrong account's cookie, in case we see no page of it that says so. */
const SWITCH_TIME = 5000;
/** Two presses on Sign in within this many milliseconds count as one. */
const DOUBLE_CLICK = 1000;

export function onSignInEvent(
  turn: Turn,
  signIn: SignIn,
  event: MachineEvent,
): void {
  const { state, commands } = turn;
  const { step } = signIn;
  switch (event.type) {
    case "sign-in":
      if (hasWindow(signIn) && turn.browser?.windowIsOpen) {
        onPressWithWindow(turn);
      } else if (step === "cut-off" && couldSpoil(state, turn)) {
        // The person has left the window that was cut off, perhaps signed in. A probe is safe now, and would spoil a new window's sign-in.
        state.signIn = { step: "reopening" };
        probe(turn);
      } else commands.push({ type: "open-window", reason: "asked" });
      return;
    case "user-request":
      if (state.phase.name !== "recovery") return;
      // The session may be live, so the window waits for the check.
      if (step === "checking") state.signIn = { ...signIn, autoOpen: true };
      else openOnClick(turn);
      return;
    case "probed":
      // What keeps a probe from an answer has probably left the window on an error page too.
      if (event.finding === "unknown") setRestart(turn, 0);
      onFinding(turn, signIn, event.finding);
      return;
    case "window-opened":
      onOpened(turn, event.reason);
      return;
    case "window-blocked":
      if (event.reason !== "asked") break;
      state.signIn = { step: "blocked" };
      // The person has pressed Sign in again, so no sign-in through the banner's link is under way that a probe could spoil.
      if (!state.wrongAccount) probe(turn, false);
      return;
    case "window-navigated":
      onNavigated(turn, event.url, event.first);
      return;
    case "window-closed":
      state.signIn = { step: event.cutOff ? "cut-off" : "closed" };
      if (event.cutOff) probeRootIfInDoubt(turn);
      else tellTabs(turn, "closed");
      // Probes are held back only behind a proxy that is not known to be IAP, so find out whether this one is.
      if (!probeIfSafe(turn)) commands.push({ type: "probe-anonymously" });
      return;
    case "root-probed":
      // `onFruitless` held back its warning until the root had been probed. The next finding brings that warning.
      if (step === "returned") probeIfSafe(turn);
      return;
    case "page-leaving":
      if (hasTriedWindow(signIn) && step !== "closed")
        tellTabs(turn, "leaving");
      return;
    case "look-again":
      // The person's return to the page is the only sign that they have changed accounts through the banner's link.
      if (step === "blocked" && state.wrongAccount) probe(turn);
      else probeIfSafe(turn);
      return;
    case "tab-message":
      onTabMessage(turn, event.message);
      return;
  }
  if (isUnseen(signIn)) onUnseenEvent(turn, signIn, event);
  else if (event.type === "frame-loaded") probe(turn);
  else if (event.type === "step-due") state.signIn = { step: "window" };
}

/**
 * Brings the window to the front, and sends it to a new sign-in if it seems stuck on an error page.
 * We cannot read another origin's page, where the person may be halfway through signing in. So without a sign of
 * trouble, the first press only shows them the window. If they come back and press again, that page was of no use.
 */
function onPressWithWindow(turn: Turn): void {
  const { state, now, commands } = turn;
  const { began = now, restartFrom = Infinity } = state.attempt ?? {};
  if (now >= restartFrom) {
    commands.push({ type: "open-window", reason: "asked" });
    return;
  }
  if (now > began + DOUBLE_CLICK) setRestart(turn, now + DOUBLE_CLICK);
  showWindow(turn);
}

function setRestart({ state }: Turn, restartFrom: number | undefined): void {
  state.attempt &&= { ...state.attempt, restartFrom };
}

function onOpened(turn: Turn, reason: WindowReason): void {
  const { state, now } = turn;
  state.attempt = { began: now };
  state.signIn = state.wrongAccount
    ? { step: "switching", until: now + SWITCH_TIME }
    : { step: "window" };
  // A kept window must not take the focus from someone who is typing.
  if (reason !== "kept") showWindow(turn);
  tellTabs(turn, "opened");
  probeIfSafe(turn, false);
}

/** The person has turned to the window, so the time limit starts anew. The window of another tab or session does not do that. */
function showWindow(turn: Turn): void {
  const { state, commands, config, now } = turn;
  const until = now + config.timeout;
  if (state.phase.name === "recovery")
    state.phase = { name: "recovery", awaits: "sign-in", until };
  commands.push({ type: "focus-window" });
}

function onNavigated(
  turn: Turn,
  url: string | undefined,
  first: boolean,
): void {
  const { state, config, knowledge, commands } = turn;
  const returned = url?.startsWith(refreshUrlOf(config, knowledge));
  state.signIn = { step: returned ? "returned" : "window" };
  // IAP asks nothing of the person on these pages, so a window that stays on one shows an error.
  const isIapsPage = knowledge.isIap && (returned || HAS_MODE.test(url ?? ""));
  setRestart(turn, isIapsPage ? 0 : undefined);
  // This page may be the sign-in site's, or one to which a public root has led.
  if (!returned) probeRootIfInDoubt(turn);
  if (!url) return;
  if (knowledge.isIap) probe(turn);
  else commands.push({ type: "probe-unless-sign-in-page", url, first });
}

function onTabMessage(turn: Turn, message: unknown): void {
  // The other tab is about to open a window, whose sign-in a probe could spoil.
  if (message === "asked") return;
  if (message === "opened") {
    turn.state.otherWindow = "open";
    return;
  }
  turn.state.otherWindow = message === "leaving" ? "orphaned" : undefined;
  if (message === "recovered") probe(turn);
  else probeIfSafe(turn);
}

function onFinding(turn: Turn, signIn: SignIn, finding: Finding): void {
  const { state, commands } = turn;
  const { phase } = state;
  if (finding === "live") {
    // Two tabs that each find the session, and cannot use it, would otherwise keep waking each other.
    const isNews = !state.wrongAccount && !state.unverified;
    if (isNews || hasTriedWindow(signIn)) tellTabs(turn, "recovered");
    onSessionBack(turn);
  } else if (finding === "denied") {
    fail(turn, deniedError());
  } else if (phase.name === "active" && finding !== "expired") {
    // The app answers requests again, and the probe has not shown an expiry, so the prompt can go.
    dropSignIn(turn);
  } else if (signIn.step === "reopening") {
    state.signIn = { step: "closed" };
    commands.push({ type: "open-window", reason: "click" });
  } else if (finding !== "unknown") {
    state.refusals++;
    if (phase.name === "recovery" && phase.awaits === "last-look")
      fail(turn, timeoutError(timeoutHint(turn)));
    else if (isUnseen(signIn)) onExpired(turn, signIn);
    else onFruitless(turn, signIn);
  }
}

/** If the sign-in looked finished, and there is still no session, the set-up is at fault. */
function onFruitless(turn: Turn, { step }: SignIn): void {
  const { state, config, browser, commands } = turn;
  // Across origins, the window's return cannot be seen.
  if (step !== "returned" && !(step === "closed" && config.crossOrigin)) return;
  if (probeRootIfInDoubt(turn)) return;
  commands.push({ type: "warn", message: likelyCauses(turn) });
  if (!browser?.embedded) return;
  state.signIn = { step: "embedded" };
  tellTabs(turn, "closed");
}
