import type {
  IapExchange,
  IapSession,
  IapSessionError,
} from "@iap-session/core";
import {
  interceptSubmissions,
  type Submission,
  settingOf,
  targetOf,
} from "./submissions.ts";

/** The forms that we submit ourselves, which must not wait a second time. */
const copies = new WeakSet<HTMLFormElement>();

/** Makes each plain POST to the session's origin wait for a live session, until `signal` aborts. */
export function holdForms(session: IapSession, signal: AbortSignal): void {
  /** The form that waits for each target. A newer one replaces it, as in the browser. */
  const waiting = new Map<string, HTMLFormElement>();

  function take(submission: Submission): boolean {
    const { form, submitter } = submission;
    // Script may have moved the form into another window's page, where its answer belongs.
    const isHere = form.isConnected && form.ownerDocument === document;
    if (!isHere || copies.has(form)) return false;
    if (settingOf(submission, "method")?.toLowerCase() !== "post") return false;
    const copy = emptyCopy(submission);
    const url = copy.action;
    const request = { url, method: "POST", headers: new Headers() };
    const exchange = session.track(request);
    if (!exchange) return false;

    // A listener may have swapped the button for a spinner.
    const isInForm = (submitter as HTMLButtonElement | null)?.form === form;
    const fields = new FormData(form, isInForm ? submitter : null);
    const target = targetOf(submission);
    waiting.set(target, copy);
    mayGo(session, exchange).then((go) => {
      if (waiting.get(target) !== copy) return;
      waiting.delete(target);
      if (go) submit(copy, fields);
    });
    return true;
  }

  interceptSubmissions(take, signal);
  // A page that comes back from the back/forward cache must not submit by itself.
  addEventListener("pagehide", () => waiting.clear(), { signal });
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

/** A form with no fields that goes where the submission would. */
function emptyCopy(submission: Submission): HTMLFormElement {
  const copy = document.createElement("form");
  for (const name of ["action", "enctype", "target", "accept-charset", "rel"]) {
    const value = settingOf(submission, name);
    if (value !== null) copy.setAttribute(name, value);
  }
  copy.method = "post";
  // Absolute from here on, because the page's address may change during the wait.
  copy.setAttribute("action", copy.action);
  copies.add(copy);
  return copy;
}

/** Submits an empty form with the given fields, from a shadow root, where the app's listeners do not hear it again. */
function submit(form: HTMLFormElement, fields: FormData): void {
  const host = document.createElement("div");
  host.attachShadow({ mode: "closed" }).append(form);
  form.addEventListener("formdata", ({ formData }) => {
    for (const [name, value] of fields) formData.append(name, value);
  });
  document.documentElement.append(host);
  form.submit();
  host.remove();
}
