/** Long enough for the page that opened the window to see the sign-in and close it. */
const PAUSE = 10_000;

/** Begins the name of our frames and windows. */
export const CONTEXT_NAME = "iap-session-";

/** Whether this page runs in the sign-in window or the hidden frame. */
export function isInSignInContext(): boolean {
  return !!window.name?.startsWith(CONTEXT_NAME);
}

/**
 * Behind other proxies a sign-in ends on the app, which thus starts a second time in the sign-in window. There it
 * might send again what it keeps in storage, such as an outbox. Returns the pause that its requests sit out.
 */
export function pauseIfSecondApp(): Promise<void> | undefined {
  return isInSignInContext()
    ? new Promise((resolve) => setTimeout(resolve, PAUSE))
    : undefined;
}
