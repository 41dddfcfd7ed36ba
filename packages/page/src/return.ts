import type { IapSession } from "@iap-session/core";

const ABSENCE = 60_000;

const SIGNS_OF_PRESENCE = [
  "visibilitychange",
  "focus",
  // A laptop that wakes joins its network again.
  "online",
  "pointermove",
  "pointerdown",
  "keydown",
  "wheel",
];

/** Checks the session at the first sign of the person after an absence. It has no timer, so an idle page sends nothing. */
export function checkOnReturn(session: IapSession, signal: AbortSignal): void {
  // Date, because performance.now() stands still while some systems sleep.
  let lastSeen = Date.now();

  function notePresence(): void {
    // The check is kept for a moment at which it can succeed.
    if (document.hidden || !navigator.onLine) return;
    const wasAway = Date.now() - lastSeen >= ABSENCE;
    lastSeen = Date.now();
    // A failure shows in the session's state, and no request waits for this.
    if (wasAway) session.ensure({ autoOpen: false }).catch(() => {});
  }

  for (const type of SIGNS_OF_PRESENCE) {
    // Capturing `focus` would also hear a script move it between elements.
    const capture = type !== "focus";
    addEventListener(type, notePresence, { capture, passive: true, signal });
  }
}
