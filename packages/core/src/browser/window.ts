import type { Report, SignInWindow } from "../recovery/browser-contract.ts";
import { closeWindow } from "./close-window.ts";
import { outermost, readableDocument } from "./reach.ts";
import { CONTEXT_NAME } from "./second-app.ts";

/** Looking at the window costs no network traffic, so it can be frequent. */
const WATCH_INTERVAL = 16;
/** A Cross-Origin-Opener-Policy cuts our handle as soon as a page arrives. A person takes longer than this to close the window. */
const CUT_WITHIN = 1000;
/** Closing a window gives the focus back to this page, a moment later. If only the handle was cut, the focus stays in the window. */
const FOCUS_WITHIN = 500;

export function createSignInWindow(report: Report): SignInWindow {
  let handle: Window | null = null;
  let shown: Document | undefined;
  let blankUntil = 0;
  let goneSince = 0;
  let first = true;

  const isOpen = (): boolean => !!handle && !handle.closed;

  /** A handle that was cut reads as closed too. In doubt we report a cut, since the person may still be signing in. */
  function reportGone(unseen: boolean): void {
    goneSince ||= performance.now();
    const cutOff =
      unseen ||
      goneSince - blankUntil < CUT_WITHIN ||
      performance.now() - goneSince > FOCUS_WITHIN;
    // The focus goes back to the outermost page, and not to our own frame, which may be hidden.
    const page = window.frameElement ? outermost().document : document;
    if (cutOff || page.hasFocus()) report({ type: "window-closed", cutOff });
  }

  function look(unseen: boolean): void {
    if (!isOpen()) {
      reportGone(unseen);
      return;
    }
    const before = shown;
    shown = readableDocument(handle);
    if (shown?.URL === "about:blank") blankUntil = performance.now();
    else if (shown !== before) {
      report({ type: "window-navigated", url: firstUrlOf(shown), first });
      first = false;
    }
  }

  return {
    isOpen,
    open(url) {
      try {
        if (isOpen()) handle?.location.replace(url);
        // A new name, so that it can never be this page. It keeps its opener, or we could not close it.
        else
          handle = window.open(
            url,
            CONTEXT_NAME + Math.random(),
            "popup,width=520,height=680",
          );
      } catch {
        // A sandbox may throw where a popup blocker returns null.
        handle = null;
      }
      shown = readableDocument(handle);
      blankUntil = performance.now();
      goneSince = 0;
      first = true;
      return !!handle;
    },
    focus: () => handle?.focus(),
    watch(signal) {
      // A hidden page's timers are slow or stand still, so it cannot tell when the window went.
      const timer = setInterval(() => look(document.hidden), WATCH_INTERVAL);
      addEventListener("visibilitychange", () => look(true), { signal });
      signal.addEventListener("abort", () => clearInterval(timer));
    },
    close() {
      if (handle) closeWindow(handle);
      handle = null;
    },
  };
}

/** The URL at which the page was loaded. If a service worker has answered with the app, its router may have changed that since. */
function firstUrlOf(page: Document | undefined): string | undefined {
  const [load] =
    page?.defaultView?.performance?.getEntriesByType("navigation") ?? [];
  return load?.name.startsWith("http") ? load.name : page?.URL;
}
