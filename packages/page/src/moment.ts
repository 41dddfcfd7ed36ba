/** The parts of the Navigation API's event that we read. */
interface NavigateEvent extends Event {
  destination: { sameDocument: boolean };
  downloadRequest: string | null;
}

/**
 * Some submissions would mean something else a moment later. Returns the function that says whether one made
 * now is among them. Calls `onLeaving` as a navigation to another page begins, where the Navigation API tells.
 */
export function watchMoment(
  signal: AbortSignal,
  onLeaving: () => void,
): () => boolean {
  const { navigation } = window as { navigation?: Partial<EventTarget> };
  let personActed = false;
  let wantsNewTab = false;
  let leaving = false;

  function onInput(event: MouseEvent | KeyboardEvent): void {
    const { isTrusted, detail, ctrlKey, metaKey, shiftKey } = event;
    personActed ||= isTrusted;
    // Script cannot ask for that tab on the click's behalf.
    if (!detail || !(ctrlKey || metaKey || shiftKey)) return;
    wantsNewTab = true;
    setTimeout(() => {
      wantsNewTab = false;
    });
  }
  addEventListener("click", onInput, { capture: true, signal });
  addEventListener("keydown", onInput, { capture: true, signal });

  function onNavigate(event: Event): void {
    const { destination, downloadRequest } = event as NavigateEvent;
    if (destination.sameDocument || downloadRequest !== null) return;
    // A form that follows at once overrules this navigation, and one that waits would not.
    leaving = true;
    setTimeout(onStaying);
    // At once, though a router may yet take over: Chromium opens no window for a form any later.
    onLeaving();
  }
  function onStaying(): void {
    leaving = false;
  }
  navigation?.addEventListener?.("navigate", onNavigate, { signal });
  navigation?.addEventListener?.("currententrychange", onStaying, { signal });
  navigation?.addEventListener?.("navigateerror", onStaying, { signal });

  return () => {
    const { event } = window;
    const phase = event?.currentTarget === window ? event.type : "";
    // A page that submits itself while it loads leaves no history entry, to which Back would submit again.
    const loading = document.readyState !== "complete" || phase === "load";
    // The browser refuses a form then, and we must not send it in its place.
    const unloading = /unload|pagehide/.test(phase);
    return wantsNewTab || leaving || unloading || (loading && !personActed);
  };
}
