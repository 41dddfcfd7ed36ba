import { isIapSessionError } from "@iap-session/core";
import { statusOf } from "./notes-api.ts";

const UNSURE = "It may have been saved: reload the list before you try again.";

/** Says why a save failed. A write with no clear answer may have run, so that is said too. */
export function describeFailure(error: unknown): string {
  if (isIapSessionError(error)) {
    return error.code === "not-replayed"
      ? `The session expired on the way. ${UNSURE}`
      : error.message;
  }
  const status = statusOf(error);
  if (status === undefined) return `No answer could be read. ${UNSURE}`;
  const answer = `The server answered ${status}.`;
  return status < 500 ? answer : `${answer} ${UNSURE}`;
}
