import {
  BLOCKED_COOKIES,
  UNPROTECTED_REFRESH,
  UNREADABLE_PROBE,
} from "../diagnostics.ts";
import { IapSessionError } from "../error.ts";
import type { State, Surroundings } from "./state.ts";

/** Why a finished sign-in may have left no session. */
export function likelyCauses(state: State, { config }: Surroundings): string {
  if (!config.crossOrigin) return UNPROTECTED_REFRESH;
  const cause = state.refusal === "unreadable" ? `${UNREADABLE_PROBE} ` : "";
  return `${cause}${BLOCKED_COOKIES} ${UNPROTECTED_REFRESH}`;
}

export function timeoutError(
  state: State,
  surroundings: Surroundings,
): IapSessionError {
  const { config, page } = surroundings;
  let message = `The IAP session was not back within ${config.timeout} ms. Try again, or raise timeout.`;
  if (page) {
    message += ` If signing in did not help: ${likelyCauses(state, surroundings)}`;
  } else if (config.refresh) {
    message +=
      " If refresh sends through an attached client, it waits for itself.";
  }
  return new IapSessionError("timeout", message);
}
