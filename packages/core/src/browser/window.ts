import { closeWindow, readableDocument } from "./close-window.ts";

/** Looking at the window costs no network traffic, so it can be frequent. */
const WATCH_INTERVAL = 16;
/** A policy cuts the handle as a page arrives; a person takes longer than this to close one. */
const SEVERED_WITHIN = 1000;

export interface WindowEvents {
  /** The window shows a new document of the page's own origin. */
  onReturn(url: string): void;
  /** `severed`: it may still be open, cut off by a Cross-Origin-Opener-Policy. */
  onClose(severed: boolean): void;
}

export interface SignInWindow {
  isOpen(): boolean;
  /** Sends the open window to sign in again, or opens one. Returns `false` if that was blocked. */
  load(): boolean;
  focus(): void;
  /** Reports on the window until it closes or `signal` aborts. Replaces any earlier watch. */
  watch(signal: AbortSignal, events: WindowEvents): void;
  close(): void;
}

export function createSignInWindow(url: string): SignInWindow {
  let handle: Window | null = null;
  let timer: ReturnType<typeof setInterval> | undefined;

  const isOpen = (): boolean => !!handle && !handle.closed;

  return {
    isOpen,
    load() {
      try {
        if (isOpen()) handle?.location.replace(url);
        // Unnamed, so that it can never be this page. It keeps its opener, or we could not close it.
        else handle = window.open(url, "_blank", "popup,width=520,height=680");
      } catch {
        // A sandbox may throw where a popup blocker returns null.
        handle = null;
      }
      return !!handle;
    },
    focus: () => handle?.focus(),
    watch(signal, { onReturn, onClose }) {
      let shown = readableDocument(handle);
      let blankUntil = Date.now();
      clearInterval(timer);
      signal.addEventListener("abort", () => clearInterval(timer));
      timer = setInterval(() => {
        if (!isOpen()) {
          clearInterval(timer);
          onClose(Date.now() - blankUntil < SEVERED_WITHIN);
          return;
        }
        const current = readableDocument(handle);
        if (current?.URL === "about:blank") blankUntil = Date.now();
        else if (current && current !== shown) onReturn(current.URL);
        shown = current;
      }, WATCH_INTERVAL);
    },
    close() {
      if (handle) closeWindow(handle);
      handle = null;
    },
  };
}
