/** The part of the Navigation API's event that we read. */
type NavigateEvent = Event & { destination: { sameDocument: boolean } };

/**
 * Some submissions would mean something else a moment later. Returns the function that says whether one
 * made now is among them, and calls `onLeaving` as a navigation away begins, where the browser tells.
 */
export function watchMoment(
  signal: AbortSignal,
  onLeaving: () => void,
): () => boolean {
  let loaded = document.readyState === "complete";
  let pressing = false;

  function pressForThisTask(): void {
    pressing = true;
    setTimeout(() => {
      pressing = false;
    });
  }

  addEventListener(
    "pageshow",
    () => {
      loaded = true;
    },
    { signal },
  );
  addEventListener(
    "click",
    ({ detail, ctrlKey, metaKey, shiftKey }) => {
      // Such a click asks for a new tab, which script cannot ask for on its behalf.
      if (detail && (ctrlKey || metaKey || shiftKey)) pressForThisTask();
    },
    { capture: true, signal },
  );
  (window as { navigation?: EventTarget }).navigation?.addEventListener?.(
    "navigate",
    (event) => {
      if ((event as NavigateEvent).destination.sameDocument) return;
      // A form that follows at once overrules this navigation, and one that waits would not.
      pressForThisTask();
      onLeaving();
    },
    { signal },
  );

  // A page that submits itself while it loads leaves no history entry, to which Back would submit again.
  return () => pressing || !(loaded || navigator.userActivation?.isActive);
}
