import type {
  IapExchange,
  IapSession,
  IapSessionError,
} from "@iap-session/core";
import {
  type Copy,
  copies,
  emptyForm,
  sendAsBeacon,
  submitCopy,
} from "./copy.ts";
import { watchMoment } from "./moment.ts";
import {
  interceptSubmissions,
  type Submission,
  settingOf,
  targetOf,
} from "./submissions.ts";

/** Makes each plain POST to the session's origin wait for a live session, until `signal` aborts. */
export function holdForms(session: IapSession, signal: AbortSignal): void {
  /** The form that waits for each target. A newer one replaces it, as in the browser. */
  const waiting = new Map<string, Copy>();
  /** Those that wait only for the check. Without us they would be on their way, so the page's leaving must not lose them. */
  const unchecked = (): [string, Copy][] =>
    session.getState().status === "active" ? [...waiting] : [];

  const cannotWait = watchMoment(signal, () => {
    for (const [target, copy] of unchecked()) {
      // The page's own frames leave with it, perhaps before they have sent anything.
      if (!target || document.getElementsByName(target).length) continue;
      waiting.delete(target);
      submitCopy(copy);
    }
  });

  function take(submission: Submission): boolean {
    const { form, submitter, submit } = submission;
    // Script may have moved the form into another window's page, where its answer belongs.
    const isHere = form.isConnected && form.ownerDocument === document;
    if (!isHere || copies.has(form)) return false;
    if (settingOf(submission, "method")?.toLowerCase() !== "post") return false;
    const empty = emptyForm(submission);
    const url = empty.action;
    const request = { url, method: "POST", headers: new Headers() };
    const exchange = session.track(request);
    if (!exchange) return false;
    const target = targetOf(submission);
    waiting.delete(target);
    if (cannotWait()) return false;

    // A listener may have swapped the button for a spinner.
    const isInForm = (submitter as HTMLButtonElement | null)?.form === form;
    const fields = new FormData(form, isInForm ? submitter : null);
    const copy = { form: empty, fields, submit };
    waiting.set(target, copy);
    mayGo(session, exchange).then((go) => {
      if (waiting.get(target) !== copy) return;
      waiting.delete(target);
      if (go) submitCopy(copy);
    });
    return true;
  }

  interceptSubmissions(take, signal);
  addEventListener(
    "pagehide",
    () => {
      for (const [, copy] of unchecked()) sendAsBeacon(copy);
      // A page that comes back from the back/forward cache must not submit by itself.
      waiting.clear();
    },
    { signal },
  );
}

/** Waits for a live session, and says whether the form should be sent. */
async function mayGo(
  session: IapSession,
  exchange: IapExchange,
): Promise<boolean> {
  try {
    await session.ensure().catch((error) => {
      if (error.code !== "too-many-waiting") throw error;
      // ensure() waits as a read does, but a write can take a read's place.
      return exchange.hold();
    });
    return true;
  } catch (error) {
    // Unless it follows a sign-in, a denial is about probeUrl, and the form's own path may be allowed.
    const { code } = error as IapSessionError;
    return code === "denied" && session.getState().status === "active";
  }
}
