import { replace } from "./replace.ts";

/** A form that the browser is about to send. */
export interface Submission {
  form: HTMLFormElement;
  submitter?: HTMLElement | null;
  /** The form's method from before our wrapper, and so before those that came later and have had their turn. */
  submit: HTMLFormElement["submit"];
}

/** The value of one of the form's attributes, or the submitter's in its place. */
export function settingOf(
  { form, submitter }: Submission,
  name: string,
): string | null {
  // Attributes, because a field named "action" or "method" hides the form's property.
  return submitter?.getAttribute(`form${name}`) ?? form.getAttribute(name);
}

/** The name of the window or frame that gets the answer, and "" if the answer replaces this page. */
export function targetOf(submission: Submission): string {
  const target =
    settingOf(submission, "target") ??
    document.querySelector<HTMLBaseElement>("base[target]")?.target ??
    "";
  const isOwn = /^_(self|parent|top)$/i.test(target) || target === window.name;
  return isOwn ? "" : target;
}

/** Offers each submission to `take`, until `signal` aborts. The browser does not send one that is taken. */
export function interceptSubmissions(
  take: (submission: Submission) => boolean,
  signal: AbortSignal,
): void {
  const capture = { capture: true, signal };
  const original = HTMLFormElement.prototype.submit;
  /** The form that submit() has sent in this task. Its button's submission replaces that only if it goes at once too. */
  let justSent: HTMLFormElement | undefined;

  function onSubmit(event: Event): void {
    // One that script dispatches submits nothing.
    if (!event.isTrusted) return;
    afterOtherListeners(event, () => {
      const form = event.target as HTMLFormElement;
      const { submitter, defaultPrevented } = event as SubmitEvent;
      if (
        !defaultPrevented &&
        form !== justSent &&
        take({ form, submitter, submit: original })
      )
        event.preventDefault();
    });
  }
  addEventListener("submit", onSubmit, capture);

  // A submit event does not leave its shadow root, but the input that leads to it does.
  function listenInRoots(event: Event): void {
    for (const node of event.composedPath()) {
      if (node instanceof ShadowRoot)
        node.addEventListener("submit", onSubmit, capture);
    }
  }
  addEventListener("click", listenInRoots, capture);
  addEventListener("keydown", listenInRoots, capture);

  // This method fires no event.
  replace(
    HTMLFormElement.prototype,
    "submit",
    signal,
    () =>
      function submit(this: HTMLFormElement): void {
        const submission = { form: this, submit: original };
        // With another target the page lives on, and its script may leave before the form has been sent.
        const mayWait = !signal.aborted && !targetOf(submission);
        if (mayWait && take(submission)) return;
        justSent = this;
        setTimeout(() => {
          justSent = undefined;
        });
        original.call(this);
      },
  );
}

/** From the start of an event's dispatch, arranges for `listener` to hear it last, wherever it stops. */
function afterOtherListeners(event: Event, listener: () => void): void {
  const dispatch = new AbortController();
  setTimeout(() => dispatch.abort());
  const path = event.composedPath();
  const stops = [...path].reverse().concat(path);

  // One stop ahead of the event, so as to come after a listener that is added on its way.
  function listenAt(index: number): void {
    stops[index]?.addEventListener(
      event.type,
      (heard) => {
        if (heard !== event) return;
        if (event.cancelBubble || !stops[index + 1]) listener();
        else listenAt(index + 1);
      },
      { capture: index < path.length, signal: dispatch.signal },
    );
  }
  listenAt(1);
}
