import { onTyping } from "./typing.ts";

export interface LeaveGuard {
  /** Call when a form begins to wait. */
  noteSubmission(replacesPage: boolean): void;
  /**
   * Call just before a form that has waited replaces the page. Apps turn their "Leave site?" warning off when a form is
   * submitted, and may have turned it on again during the wait, so we silence it. But if `hasTypedOutside`, the person
   * has also typed in another part of the page. The app may be warning of that text, so its warning stays.
   */
  expectNavigation(hasTypedOutside: boolean): void;
}

/**
 * Makes the browser ask "Leave site?" in two cases, until `signal` aborts: when the person leaves while
 * `isWaiting()`, and when a form that has waited would replace what they have typed since submitting it. We call
 * this when the first form begins to wait, so a page where none waits gets no `beforeunload` listener from it.
 */
export function createLeaveGuard(
  isWaiting: () => boolean,
  signal: AbortSignal,
): LeaveGuard {
  let hasTypedSince = false;
  /** True from when we send a form that replaces the page, until the `beforeunload` event that follows. */
  let isOurs = false;
  let unmute: (() => void) | undefined;

  function endMuting(): void {
    unmute?.();
    unmute = undefined;
  }

  function noteTyping(): void {
    hasTypedSince = true;
  }

  function onBeforeUnload(event: Event): void {
    // From the prototype, because `muteAppGuards` has disabled the event's own method.
    if (isWaiting() || (isOurs && hasTypedSince))
      Event.prototype.preventDefault.call(event);
    isOurs = false;
    // Muting ends after the event, since some of the app's listeners run after this listener.
    setTimeout(endMuting);
  }
  addEventListener("beforeunload", onBeforeUnload, { capture: true, signal });
  signal.addEventListener("abort", endMuting);

  return {
    noteSubmission(replacesPage) {
      // On a live session this submission would also discard what was typed before it, so only later typing
      // counts.
      if (replacesPage) hasTypedSince = false;
      // Some editors live in a frame.
      const framed = [...document.querySelectorAll("iframe")].map(
        (frame) => frame.contentDocument?.defaultView,
      );
      for (const view of [window, ...framed]) {
        if (view) onTyping(view, noteTyping, signal);
      }
    },
    expectNavigation(hasTypedOutside) {
      isOurs = true;
      if (!hasTypedOutside) unmute ??= muteAppGuards();
    },
  };
}

/**
 * Keeps the app's own `beforeunload` listeners from asking, and returns the function that ends this. The app
 * lifted its guard when the person submitted, but may have set it again since. We add a listener,
 * `stopUnlessAsking`, that keeps the event from the app's listeners. But Chromium calls the window's listeners in the order
 * in which they were added, so `stopUnlessAsking` comes too late there. So this function also
 * disables the three ways to ask: `preventDefault()`, `returnValue` and `onbeforeunload`.
 */
function muteAppGuards(): () => void {
  const { prototype } = BeforeUnloadEvent;
  const returnValue = Object.getOwnPropertyDescriptor(prototype, "returnValue");
  const handler = window.onbeforeunload;
  window.onbeforeunload = null;
  // Core has a listener too, which asks while any session of the page still has writes to send. `stopUnlessAsking`
  // is added only now, so that it runs after core's listener and cannot stop that one.
  addEventListener("beforeunload", stopUnlessAsking, true);
  Object.defineProperties(prototype, {
    preventDefault: { value() {}, configurable: true },
    returnValue: { set() {}, configurable: true },
  });

  return () => {
    window.onbeforeunload ??= handler;
    removeEventListener("beforeunload", stopUnlessAsking, true);
    Reflect.deleteProperty(prototype, "preventDefault");
    if (returnValue)
      Object.defineProperty(prototype, "returnValue", returnValue);
  };
}

function stopUnlessAsking(event: Event): void {
  if (!event.defaultPrevented) event.stopImmediatePropagation();
}
