/** Whether a window opened now would be allowed, and would not steal someone's keystrokes. */
export function mayOpenWindow(): boolean {
  // Typing counts as activation too, and focus inside a frame may be in an editor.
  return (
    !!navigator.userActivation?.isActive &&
    !focusedElement()?.matches(":read-write, iframe")
  );
}

/** The click or submit that the running code is handling: it tells the user's request from a poll. */
export function currentUserAction(): Event | undefined {
  const { event } = window;
  return event?.isTrusted && /^(click|submit)$/.test(event.type)
    ? event
    : undefined;
}

function focusedElement(): Element | null {
  let element = document.activeElement;
  while (element?.shadowRoot?.activeElement) {
    element = element.shadowRoot.activeElement;
  }
  return element;
}
