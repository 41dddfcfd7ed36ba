import type { Submission } from "./submissions.ts";
import { unshadowed } from "./unshadowed.ts";

/** A submission as it was made, kept for later: by then script may have changed, disabled or removed the form. */
export interface Snapshot {
  /** A form of our own with no fields, which has the submission's action, method and encoding. */
  carrier: HTMLFormElement;
  fields: [name: string, value: FormDataEntryValue][];
  /** The name of the window or frame that gets the answer, and "" if the answer replaces this page. */
  target: string;
  /** The element that had that name when the form was submitted. */
  frame: Element | undefined;
  /** The values of the controls that the person could see, as text. */
  shown: string;
  /** By `performance.now()`. */
  madeAt: number;
  submit: Submission["submit"];
}

const SETTINGS = [
  "action",
  "method",
  "enctype",
  "target",
  "accept-charset",
  "rel",
];

const EDITABLE =
  "textarea,select,input:not([type=submit],[type=button],[type=reset])";

export function createCarrier({
  form,
  submitter,
}: Submission): HTMLFormElement {
  const carrier = document.createElement("form");
  for (const name of SETTINGS) {
    const value =
      submitter?.getAttribute(`form${name}`) ??
      unshadowed(form).getAttribute(name);
    if (value !== null) carrier.setAttribute(name, value);
  }
  // Makes the action absolute, because the page's address may change during the wait.
  carrier.setAttribute("action", carrier.action);
  return carrier;
}

/** The name of the window or frame that gets a form's answer, and "" if the answer replaces this page. */
export function targetOf(carrier: HTMLFormElement): string {
  return carrier.target.replace(/^_(self|parent|top)$/i, "");
}

export function takeSnapshot(
  { form, submitter, submit }: Submission,
  carrier: HTMLFormElement,
): Snapshot {
  // A listener may have swapped the button for a spinner, and FormData throws on a button that has left its form.
  const isInForm = (submitter as HTMLButtonElement | null)?.form === form;
  const fields = [...new FormData(form, isInForm ? submitter : null)];
  const target = targetOf(carrier);
  const frame = target ? document.getElementsByName(target)[0] : undefined;
  const shown = shownValues(form);
  const madeAt = performance.now();
  return { carrier, fields, target, frame, shown, madeAt, submit };
}

function shownValues(form: HTMLFormElement): string {
  return ([...unshadowed(form).elements] as HTMLInputElement[])
    .filter((each) => each.matches(EDITABLE) && each.getClientRects().length)
    .map(({ value, checked }) => JSON.stringify([value, checked]))
    .join();
}

/**
 * Submits from a shadow root, so that the app's listeners do not hear the submission a second time. A router that
 * uses the Navigation API finds the carrier in `sourceElement`, and not the app's form. If Ctrl, Cmd or Shift was
 * held for the original click, no new tab opens.
 */
export function submitSnapshot({ carrier, fields, submit }: Snapshot): void {
  const host = document.createElement("div");
  host.attachShadow({ mode: "closed" }).append(carrier);
  // The browser fills a hidden field of this name with the form's encoding, but in `fields` it always says UTF-8.
  // So the carrier gets one, from which we learn the real value.
  const name = "_charset_";
  carrier.append(
    Object.assign(document.createElement("input"), { type: "hidden", name }),
  );
  carrier.addEventListener("formdata", ({ formData }) => {
    const charset = String(formData.get(name));
    formData.delete(name);
    for (const [key, value] of fields) {
      formData.append(key, key === name && value === "UTF-8" ? charset : value);
    }
  });
  document.documentElement.append(host);
  submit.call(carrier);
  host.remove();
}

/** Whether two submissions have the same action, target and fields. */
export function areAlike(one: Snapshot, other: Snapshot): boolean {
  return describe(one) === describe(other);
}

/** Files count by name, size and date, because each reading of a form may make new `File` objects. */
function describe({ carrier, target, fields }: Snapshot): string {
  return JSON.stringify([carrier.action, target, fields], (_, value) =>
    value.name ? [value.name, value.size, value.lastModified] : value,
  );
}
