import type { IapExchange, IapSession } from "@iap-session/core";
import { replace } from "../replace.ts";

/** The least time between two checks, however often the app fails. */
const PAUSE = 5000;

/** Asks the session about what the browser loads from `url`. Returns `undefined` if that is not its business. */
export function trackLoad(
  session: IapSession,
  url: string,
): IapExchange | undefined {
  return session.track({
    url,
    method: "GET",
    headers: new Headers(),
    tentative: true,
  });
}

/** Checks the session when a socket fails to open, or an element to load. Browsers hide the status of such a failure, so any may be an expiry. */
export function checkOnFailure(session: IapSession, signal: AbortSignal): void {
  let pausing = false;
  let due = false;

  async function check(): Promise<void> {
    due = true;
    if (pausing) return;
    pausing = true;
    // Check only while the session is active. Otherwise the prompt is up or was dismissed, and the app's retries
    // must not bring it back.
    while (due && !signal.aborted && session.getState().status === "active") {
      due = false;
      // Nothing awaits this check. If it fails, the session's state has the error.
      session.ensure({ autoOpen: false }).catch(() => {});
      await new Promise((resolve) => setTimeout(resolve, PAUSE));
    }
    pausing = false;
  }

  function noteFailure(url: unknown): void {
    if (typeof url !== "string" || !url) return;
    const load = trackLoad(session, url.replace(/^ws/, "http"));
    if (load && !load.neverWaits) check();
  }

  function watch(socket: EventTarget & { url: string }): void {
    let open = false;
    // In an app's tests, the class may be a stub without this method.
    socket.addEventListener?.("open", () => {
      open = true;
    });
    socket.addEventListener?.("error", () => {
      if (!open) noteFailure(socket.url);
      // An EventSource reconnects after an error, and that attempt may be refused.
      open = false;
    });
  }

  for (const name of ["WebSocket", "EventSource"] as const) {
    // In an app's tests, msw makes WebSocket read-only, and replacing it would throw.
    if (Object.getOwnPropertyDescriptor(globalThis, name)?.writable === false)
      continue;
    replace(globalThis, name, signal, (original) => {
      const watched = new Proxy(original, {
        construct(target, args, newTarget) {
          const socket = Reflect.construct(target, args, newTarget);
          watch(socket);
          return socket;
        },
      });
      // So that `socket.constructor === WebSocket` still holds.
      const prototype: { constructor: unknown } = original.prototype ?? {};
      replace(prototype, "constructor", signal, () => watched);
      return watched;
    });
  }

  globalThis.document?.addEventListener(
    "error",
    ({ target }) => {
      const { currentSrc, src, href } = target as HTMLImageElement &
        HTMLLinkElement;
      noteFailure(currentSrc || src || href);
    },
    { capture: true, signal },
  );
}
