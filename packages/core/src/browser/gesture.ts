import type { Gestures } from "../recovery/browser-contract.ts";
import { BANNER_TAG } from "./overlay.ts";

/**
 * A write counts as the person's work if they have typed or clicked since the previous write. But a poll may have
 * come between their typing and its autosave, so input up to this many milliseconds before that write counts too.
 */
const INPUT_LIFETIME = 5000;

/** Follows the person's input until `signal` aborts. `onAction` is called for each click and command key. */
export function watchGestures(
  signal: AbortSignal,
  onAction: () => void,
): Gestures {
  /** The last click, submit or command key, unless the person has typed since. */
  let action: Event | undefined;
  let lastInputAt = -Infinity;
  let lastWriteAt = 0;

  function noteInput({ isTrusted, target }: Event): void {
    // A click on our own banner changes nothing in the app, so the polls that follow it are no work.
    if (isTrusted && (target as Element | null)?.localName !== BANNER_TAG)
      lastInputAt = performance.now();
  }

  function noteClickOrKey(event: Event): void {
    if (!event.isTrusted) return;
    noteInput(event);
    const { type } = event;
    const isTyping = type === "keydown" && !isCommand(event as KeyboardEvent);
    action = isTyping ? undefined : event;
    // A submit follows a click or a key, which may have been the one on Dismiss.
    if (!isTyping && type !== "submit") onAction();
  }
  // In the capture phase, which sees into shadow roots and comes before the app's handlers.
  const options = { capture: true, signal };
  for (const type of ["click", "submit", "keydown"])
    addEventListener(type, noteClickOrKey, options);
  // Dictation, a paste by menu and dragging change things with no click or key. A test's stand-in for a document may have no events.
  for (const type of ["input", "pointerup", "drop"])
    document.addEventListener?.(type, noteInput, options);

  return {
    mayOpenWindow() {
      if (!navigator.userActivation?.isActive) return false;
      // To the browser, typing allows a popup too, but ours would take the person's keystrokes. A focused frame may be an editor.
      const byKey = action && !(action as UIEvent).detail;
      return byKey || !focusedElement()?.matches(":read-write, iframe");
    },
    // The phase is 0 once the event's handlers have run.
    isInHandler: () => !!action?.eventPhase,
    lastInputAt: () => lastInputAt,
    noteWrite() {
      const followsInput = lastInputAt > lastWriteAt - INPUT_LIFETIME;
      lastWriteAt = performance.now();
      return followsInput;
    },
    forget() {
      action = undefined;
    },
  };
}

/** Enter where it starts no new line, or a shortcut such as Ctrl+S that does not edit text. */
function isCommand({
  key,
  ctrlKey,
  metaKey,
  altKey,
  isComposing,
}: KeyboardEvent): boolean {
  // Ctrl with Alt is how Windows reports AltGr, which types.
  if ((ctrlKey || metaKey) && !altKey)
    return /^([^abciuvxyz]|Enter)$/i.test(key);
  return (
    key === "Enter" &&
    !isComposing &&
    !focusedElement()?.matches(":read-write:not(input)")
  );
}

function focusedElement(): Element | null {
  let element = document.activeElement;
  while (element?.shadowRoot?.activeElement) {
    element = element.shadowRoot.activeElement;
  }
  return element;
}
