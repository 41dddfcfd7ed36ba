import type { IapSession } from "@iap-session/core";
import { createIapFetch } from "@iap-session/fetch";
import { createIapXhr } from "@iap-session/xhr";
import { rejectOption } from "../../core/src/option-error.ts";
import { checkOnFailure, trackLoad } from "./checks/failures.ts";
import { checkOnReturn } from "./checks/return.ts";
import { holdForms } from "./forms/hold.ts";
import { PAGE_OPTIONS, type ProtectPageOptions } from "./options.ts";
import { replace } from "./replace.ts";
import { answerWorker } from "./worker/loads.ts";
import { registerWorker } from "./worker/register.ts";

export type { ProtectPageOptions };

/**
 * Covers a page whose code you do not control: its `fetch`, its `XMLHttpRequest` and its plain forms.
 * Call it in the module that your entry file imports first, before other code takes a reference to those globals.
 * On a server it does nothing.
 *
 * @returns A function that undoes this. Requests and forms that already wait still finish.
 * @throws {TypeError} If an option is wrong; the message names it.
 * @example
 * const undo = protectPage(createIapSession());
 */
export function protectPage(
  session: IapSession,
  options: ProtectPageOptions = {},
): () => void {
  if (typeof session?.track !== "function") {
    reject("session", "must come from createIapSession()");
  }
  if (typeof options !== "object" || !options) {
    reject("options", "must be an object");
  }
  for (const [name, value] of Object.entries(options)) {
    if (!PAGE_OPTIONS.includes(name)) reject(name, "is not an option");
    if (value === undefined) continue;
    if (name === "cancelFormLabel") {
      if (typeof value !== "string" || !value) reject(name, "must be a text");
      continue;
    }
    if (typeof value === "boolean") continue;
    if (name !== "serviceWorker") reject(name, "must be a boolean");
    if (typeof value !== "string" || !value) {
      reject(name, "must be a URL or a boolean");
    }
  }

  const lifetime = new AbortController();
  const { signal } = lifetime;
  // Other code may have wrapped or kept our fetch or XMLHttpRequest. After the undo, those pass requests through.
  const untilUndone: IapSession = {
    ...session,
    track: (request) => (signal.aborted ? undefined : session.track(request)),
  };

  // Pages and workers have a location, and a server has none.
  if (globalThis.location && options.fetch !== false) {
    replace(globalThis, "fetch", signal, (original) => {
      const iapFetch = createIapFetch(untilUndone, original);
      // A proxy keeps the properties of the original, such as those of a test's mock.
      return new Proxy(original, {
        apply: (_target, _this, args: Parameters<typeof fetch>) =>
          iapFetch(...args),
      });
    });
  }
  if (globalThis.location && options.xhr !== false) {
    replace(globalThis, "XMLHttpRequest", signal, (original) =>
      createIapXhr(untilUndone, original),
    );
  }
  if (globalThis.location && options.checkOnFailure !== false) {
    checkOnFailure(session, signal);
  }
  if (globalThis.document) {
    if (options.serviceWorker) {
      useWorker(session, options.serviceWorker, signal).catch((error) =>
        console.warn(
          `[iap-session] The service worker is not in use. ${error.message}`,
        ),
      );
    }
    if (options.forms !== false)
      holdForms(session, signal, options.cancelFormLabel);
    if (options.checkOnReturn !== false) checkOnReturn(session, signal);
  }
  return () => lifetime.abort();
}

async function useWorker(
  session: IapSession,
  url: string | true,
  signal: AbortSignal,
): Promise<void> {
  // Reading this throws in a sandboxed frame.
  const workers = navigator.serviceWorker;
  if (!workers) {
    // Every browser has `isSecureContext`. A unit test's simulated page does not, and loads no files that could wait.
    if (!("isSecureContext" in globalThis)) return;
    throw new Error("This page cannot have one.");
  }
  if (!trackLoad(session, `${location.origin}/`)) {
    throw new Error("It needs a session for the page's own origin.");
  }
  answerWorker(session, workers, signal);
  if (url !== true) await registerWorker(workers, url, session, signal);
}

function reject(name: string, problem: string): never {
  return rejectOption("protectPage", name, problem);
}
