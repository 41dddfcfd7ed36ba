import type {
  IapExchange,
  IapSession,
  IapSessionError,
} from "@iap-session/core";
import { copies, emptyForm } from "./copy.ts";
import { watchMoment } from "./moment.ts";
import {
  interceptSubmissions,
  type Submission,
  settingOf,
  targetOf,
} from "./submissions.ts";
import { createWaitingForms } from "./waiting.ts";

/** Makes each plain POST to the session's origin wait for a live session, until `signal` aborts. */
export function holdForms(session: IapSession, signal: AbortSignal): void {
  const waiting = createWaitingForms(session);
  const cannotWait = watchMoment(signal, () => {
    waiting.overrule("");
    waiting.sendToOtherWindows();
  });

  function take(submission: Submission): boolean {
    const { form, submitter, submit } = submission;
    // Script may have moved the form into another window's page, where its answer belongs.
    const isHere = form.isConnected && form.ownerDocument === document;
    if (!isHere || copies.has(form)) return false;
    const target = targetOf(submission);
    const method = settingOf(submission, "method")?.toLowerCase();
    if (method !== "dialog") waiting.overrule(target);
    if (method !== "post") return false;
    const empty = emptyForm(submission);
    const url = empty.action;
    const request = { url, method: "POST", headers: new Headers() };
    const exchange = session.track(request);
    if (!exchange) return false;
    if (cannotWait()) {
      waiting.drop(target);
      return false;
    }

    // A listener may have swapped the button for a spinner.
    const isInForm = (submitter as HTMLButtonElement | null)?.form === form;
    const fields = new FormData(form, isInForm ? submitter : null);
    waiting.add(
      target,
      { form: empty, fields, submit },
      mayGo(session, exchange),
    );
    return true;
  }

  interceptSubmissions(take, signal);
  addEventListener("pagehide", waiting.close, { signal });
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
