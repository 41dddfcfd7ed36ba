import {
  BLOCKED_COOKIES,
  UNPROTECTED_REFRESH,
  UNREADABLE_PROBE,
} from "../diagnostics.ts";
import type { Turn } from "./turn.ts";

/** Why a finished sign-in may have left no session. */
export function likelyCauses({ knowledge, config, browser }: Turn): string {
  if (browser?.embedded) {
    return "The page is in a frame, where third-party cookies may be blocked. Open it in its own tab.";
  }
  if (!config.crossOrigin) {
    return knowledge.isIap
      ? UNPROTECTED_REFRESH
      : `${UNPROTECTED_REFRESH} If the refusals are the app's own, set probeUrl to a file that needs no login to the app.`;
  }
  const cause =
    knowledge.lastRefusal === "unreadable" ? `${UNREADABLE_PROBE} ` : "";
  return `${cause}${BLOCKED_COOKIES} ${UNPROTECTED_REFRESH}`;
}

/** What a developer can do about a recovery that has run out of time. */
export function timeoutHint(turn: Turn): string {
  const { state, config, browser } = turn;
  let hint = `The IAP session was not back within ${config.timeout} ms. Raise timeout, or set keepWaiting.`;
  if (state.signIn?.step === "blocked") {
    hint +=
      " The browser blocked the sign-in window. A sandbox needs allow-popups.";
  } else if (browser) {
    hint += ` If signing in did not help: ${likelyCauses(turn)}`;
  } else if (config.refresh) {
    hint +=
      " If refresh sends through an attached client, it waits for itself.";
  }
  return hint;
}
