import type { TabMessage } from "../machine/events.ts";
import type { Report } from "../recovery/browser-contract.ts";

/** Hears from the other sessions for `origin`, in any tab, until `signal` aborts. Returns the way to tell them, if there is one. */
export function joinTabs(
  origin: string,
  signal: AbortSignal,
  report: Report,
): ((message: TabMessage) => void) | undefined {
  try {
    const channel = new BroadcastChannel(`iap-session ${origin}`);
    channel.onmessage = ({ data }) =>
      report({ type: "tab-message", message: data });
    // Under jsdom the channel is Node's, which would keep a test's process alive.
    (channel as { unref?(): void }).unref?.();
    let closed = false;
    signal.addEventListener("abort", () => {
      closed = true;
      channel.close();
    });
    return (message) => closed || channel.postMessage(message);
  } catch {
    // Missing, or refused by privacy settings. A sign-in elsewhere is still found, on focus or by a probe.
    return undefined;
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
        await untilAborted(signal);
      },
    );
  } catch {
    if (!signal.aborted) onTaken();
  }
}

/** Waits for the lock, and keeps other tabs' frames off until `signal` aborts. */
export function holdTabLock(origin: string, signal: AbortSignal): void {
  navigator.locks
    ?.request(`iap-session ${origin}`, { signal }, () => untilAborted(signal))
    // It rejects if `signal` aborts first, or where locks are refused.
    .catch(() => {});
}

function untilAborted(signal: AbortSignal): Promise<unknown> | undefined {
  if (signal.aborted) return undefined;
  return new Promise((resolve) => signal.addEventListener("abort", resolve));
}
