import type { IapSessionState } from "@iap-session/core";
import { hasFailed, isPending, type Save } from "./saves.ts";

/** The line under the heading: what is so now, and what to try next. */
export function hintFor(
  { status, error }: IapSessionState,
  saves: readonly Save[],
  expiredUnnoticed: boolean,
): string {
  const failed = saves.filter(hasFailed).length;
  if (failed === 1) return "A save has failed. Its text is under the form.";
  if (failed)
    return `${failed} saves have failed. Their text is under the form.`;
  if (error) return error.message;
  if (status !== "active") {
    return saves.some(isPending)
      ? "Requests wait. Save more with the other clients, then sign in once."
      : "Requests wait. Save a note with each client, then sign in once.";
  }
  return expiredUnnoticed
    ? "Expired, and the page does not know yet. Save now, or wait for the next poll."
    : "Expire the session, save a note with each client, then sign in once.";
}
