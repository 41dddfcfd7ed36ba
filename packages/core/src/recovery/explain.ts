import {
  BLOCKED_COOKIES,
  UNPROTECTED_REFRESH,
  UNREADABLE_PROBE,
} from "../diagnostics.ts";
import { IapSessionError } from "../error.ts";
import type { Step } from "./step.ts";

/** Why a finished sign-in may have left no session. */
export function likelyCauses({ state, config, page }: Step): string {
  if (page?.embedded) {
    return "The page is in a frame, where third-party cookies may be blocked. Open it in its own tab.";
  }
  if (!config.crossOrigin) return UNPROTECTED_REFRESH;
  const cause = state.refusal === "unreadable" ? `${UNREADABLE_PROBE} ` : "";
  return `${cause}${BLOCKED_COOKIES} ${UNPROTECTED_REFRESH}`;
}

export function timeoutError(step: Step): IapSessionError {
  const { state, config, page } = step;
  let message = `The IAP session was not back within ${config.timeout} ms. Try again, or raise timeout.`;
  if (state.signIn?.window === "blocked") {
    message +=
      " The browser blocked the sign-in window. A sandbox needs allow-popups.";
  } else if (page) {
    message += ` If signing in did not help: ${likelyCauses(step)}`;
  } else if (config.refresh) {
    message +=
      " If refresh sends through an attached client, it waits for itself.";
  }
  return new IapSessionError("timeout", message);
}
