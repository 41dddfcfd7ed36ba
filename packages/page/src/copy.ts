import { type Submission, settingOf } from "./submissions.ts";

/** A submission as it was made, kept for later. */
export interface Copy {
  /** It has no fields, and goes where the submission would. */
  form: HTMLFormElement;
  fields: FormData;
  submit: Submission["submit"];
}

/** The forms that we submit ourselves, which must not wait a second time. */
export const copies = new WeakSet<HTMLFormElement>();

export function emptyForm(submission: Submission): HTMLFormElement {
  const form = document.createElement("form");
  for (const name of ["action", "enctype", "target", "accept-charset", "rel"]) {
    const value = settingOf(submission, name);
    if (value !== null) form.setAttribute(name, value);
  }
  form.method = "post";
  // Absolute from here on, because the page's address may change during the wait.
  form.setAttribute("action", form.action);
  copies.add(form);
  return form;
}

/** Submits from a shadow root, where the app's listeners do not hear it again. */
export function submitCopy({ form, fields, submit }: Copy): void {
  const host = document.createElement("div");
  host.attachShadow({ mode: "closed" }).append(form);
  // The browser fills this field with the form's encoding, where `fields` always says UTF-8.
  const name = "_charset_";
  form.append(
    Object.assign(document.createElement("input"), { type: "hidden", name }),
  );
  form.addEventListener("formdata", ({ formData }) => {
    const charset = String(formData.get(name));
    formData.delete(name);
    for (const [key, value] of fields) {
      formData.append(key, key === name && value === "UTF-8" ? charset : value);
    }
  });
  document.documentElement.append(host);
  submit.call(form);
  host.remove();
}

/** For a page that is leaving, which can submit no form. Browsers take up to 64 kB, in UTF-8. */
export function sendAsBeacon({ form, fields }: Copy): void {
  const pairs = [...fields].map(([name, value]) => [
    name,
    typeof value === "string" ? value.replace(/\r?\n/g, "\r\n") : value.name,
  ]);
  const bodies: Record<string, BodyInit> = {
    "multipart/form-data": fields,
    "text/plain": pairs.map((pair) => `${pair.join("=")}\r\n`).join(""),
  };
  // jsdom has none.
  navigator.sendBeacon?.(
    form.action,
    bodies[form.enctype] ?? new URLSearchParams(pairs),
  );
}
