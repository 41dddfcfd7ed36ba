/** `recovered`: the session is back. `leaving`: the sender is closing while its window signs in. */
export type TabMessage = "recovered" | "leaving";

/** Hears from the other tabs that wait for `origin` until `signal` aborts. Returns the way to tell them. */
export function joinTabs(
  origin: string,
  signal: AbortSignal,
  onMessage: (message: unknown) => void,
): (message: TabMessage) => void {
  try {
    const channel = new BroadcastChannel(`iap-session ${origin}`);
    channel.onmessage = (event) => onMessage(event.data);
    signal.addEventListener("abort", () => channel.close());
    return (message) => channel.postMessage(message);
  } catch {
    // Missing, or refused by privacy settings. Focus and the probe loop still get there.
    return () => {};
  }
}

/**
 * Runs `task` unless another tab is running its own, and keeps the others off until `signal` aborts.
 * Where locks are missing or refused, every tab runs it.
 */
export async function inOneTab(
  origin: string,
  signal: AbortSignal,
  task: () => void,
): Promise<void> {
  try {
    await navigator.locks.request(
      `iap-session ${origin}`,
      { ifAvailable: true },
      async (lock) => {
        if (!lock || signal.aborted) return;
        task();
        await new Promise((release) =>
          signal.addEventListener("abort", release),
        );
      },
    );
  } catch {
    task();
  }
}
