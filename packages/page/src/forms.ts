import type { IapSession } from "@iap-session/core";

/** Makes each plain POST to the session's origin wait for a live session, until `signal` aborts. */
export function holdForms(session: IapSession, signal: AbortSignal): void {
  /** The submission of each form that waits. A newer one replaces it, as in the browser. */
  const waiting = new Map<HTMLFormElement, () => void>();

  async function hold(event: SubmitEvent): Promise<void> {
    const form = event.target as HTMLFormElement;
    const { submitter } = event;
    // Attributes, because a field named "action" or "method" hides the form's property.
    const setting = (name: string): string | null =>
      submitter?.getAttribute(`form${name}`) ?? form.getAttribute(name);
    if (event.defaultPrevented || !form.isConnected) return;
    if (setting("method")?.toLowerCase() !== "post") return;

    const copy = document.createElement("form");
    for (const name of ["enctype", "target", "accept-charset", "rel"]) {
      const value = setting(name);
      if (value !== null) copy.setAttribute(name, value);
    }
    copy.method = "post";
    copy.action = setting("action") ?? "";
    // Absolute from here on, because the page's address may change during the wait.
    const url = copy.action;
    copy.action = url;
    if (!session.track({ url, method: "POST", headers: new Headers() })) return;

    // A listener may have swapped the button for a spinner.
    const isInForm = (submitter as HTMLButtonElement | null)?.form === form;
    const fields = new FormData(form, isInForm ? submitter : null);
    event.preventDefault();
    const submission = (): void => submit(copy, fields);
    waiting.set(form, submission);
    const mayGo = await session.ensure().then(
      () => true,
      // Unless it follows a sign-in, a denial is about probeUrl, and the form's own path may be allowed.
      (error) =>
        error.code === "denied" && session.getState().status === "active",
    );
    if (waiting.get(form) !== submission) return;
    waiting.delete(form);
    if (mayGo) submission();
  }

  addEventListener(
    "submit",
    (event) => {
      // One that script dispatches submits nothing.
      if (event.isTrusted) afterOtherListeners(event, hold);
    },
    { capture: true, signal },
  );
  // A page that comes back from the back/forward cache must not submit by itself.
  addEventListener("pagehide", () => waiting.clear(), { signal });
}

/** From the start of an event's dispatch, arranges for `listener` to hear it last, wherever it stops bubbling. */
function afterOtherListeners(
  event: SubmitEvent,
  listener: (event: SubmitEvent) => void,
): void {
  const dispatch = new AbortController();
  setTimeout(() => dispatch.abort());
  for (const target of event.composedPath()) {
    target.addEventListener(
      "submit",
      (heard) => {
        const isLast = event.cancelBubble || target === window;
        if (heard === event && isLast) listener(event);
      },
      { signal: dispatch.signal },
    );
  }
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
