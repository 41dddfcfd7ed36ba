import type { Report } from "../recovery/page.ts";
import type { TabMessage } from "../recovery/state.ts";

/** Hears from the other tabs that wait for `origin` until `signal` aborts. Returns the way to tell them. */
export function joinTabs(
  origin: string,
  signal: AbortSignal,
  report: Report,
): (message: TabMessage) => void {
  try {
    const channel = new BroadcastChannel(`iap-session ${origin}`);
    channel.onmessage = ({ data }) =>
      report({ type: "tab-message", message: data });
    signal.addEventListener("abort", () => channel.close());
    return (message) => channel.postMessage(message);
  } catch {
    // Missing, or refused by privacy settings. Focus and the probe loop still get there.
    return () => {};
  }
}

/**
 * Calls `onTaken` unless another tab has the lock, and keeps the others off until `signal` aborts.
 * Where locks are missing or refused, every tab gets it.
 */
export async function takeTabLock(
  origin: string,
  signal: AbortSignal,
  onTaken: () => void,
): Promise<void> {
  try {
    await navigator.locks.request(
      `iap-session ${origin}`,
      { ifAvailable: true },
      async (lock) => {
        if (!lock || signal.aborted) return;
        onTaken();
        await new Promise((release) =>
          signal.addEventListener("abort", release),
        );
      },
    );
  } catch {
    if (!signal.aborted) onTaken();
  }
}
