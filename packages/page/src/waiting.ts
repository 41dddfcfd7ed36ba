import type { IapSession } from "@iap-session/core";
import { type Copy, sendAsBeacon, submitCopy } from "./copy.ts";

/** The forms that wait, one for each target. "" is the page itself. */
export interface WaitingForms {
  /** Replaces an older one, as in the browser, and submits when `mayGo` says so. */
  add(target: string, copy: Copy, mayGo: Promise<boolean>): void;
  drop(target: string): void;
  /** Something else now navigates `target`. The browser would drop a form from this task, and would have sent an older one. */
  overrule(target: string): void;
  /** The page is about to leave, so those for other windows wait no longer for the check. */
  sendToOtherWindows(): void;
  /** The page leaves. */
  close(): void;
}

export function createWaitingForms(session: IapSession): WaitingForms {
  const waiting = new Map<string, Copy>();
  const ofThisTask = new Set<Copy | undefined>();
  let awaitsAnswer = false;

  /** Those that wait only for the check. Without us they would be on their way. */
  const unchecked = (): [string, Copy][] =>
    session.getState().status === "active" ? [...waiting] : [];

  function submit(target: string, copy: Copy): void {
    waiting.delete(target);
    awaitsAnswer ||= !target;
    submitCopy(copy);
  }

  function sendAsBeacons(): void {
    for (const [target, copy] of unchecked()) {
      // The answer to an earlier form is replacing the page. Without our delay, a second click would have come too late.
      if (!target && awaitsAnswer) continue;
      waiting.delete(target);
      sendAsBeacon(copy);
    }
  }

  /** Before `pagehide`, because WebKit ends the check in between, and a form submitted then is lost. */
  function onBeforeUnload(event: BeforeUnloadEvent): void {
    if (!event.defaultPrevented && !event.returnValue) sendAsBeacons();
  }

  return {
    async add(target, copy, mayGo) {
      waiting.set(target, copy);
      ofThisTask.add(copy);
      setTimeout(() => ofThisTask.delete(copy));
      // Only for the wait: such a listener can keep a page out of the back/forward cache.
      addEventListener("beforeunload", onBeforeUnload);
      const go = await mayGo;
      if (waiting.get(target) === copy) {
        if (go) submit(target, copy);
        else waiting.delete(target);
      }
      if (!waiting.size) removeEventListener("beforeunload", onBeforeUnload);
    },
    drop(target) {
      waiting.delete(target);
    },
    overrule(target) {
      if (target !== "_blank" && ofThisTask.has(waiting.get(target)))
        waiting.delete(target);
    },
    sendToOtherWindows() {
      for (const [target, copy] of unchecked()) {
        // The page's own frames leave with it, perhaps before they have sent anything.
        if (target && !document.getElementsByName(target).length)
          submit(target, copy);
      }
    },
    close() {
      sendAsBeacons();
      // A page that comes back from the back/forward cache must not submit by itself.
      waiting.clear();
      awaitsAnswer = false;
    },
  };
}
