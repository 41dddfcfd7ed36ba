import type { Nonces } from "./nonces.ts";
import type { Probe, Reading } from "./probe.ts";

/** The pause before the next probe, from the time spent at this pace; both in milliseconds. */
const paces = {
  /** Nobody is signing in. The pauses double, only to catch a sign-in that nothing announced. */
  idle: (elapsed: number) => Math.max(2000, elapsed),
  /** The window's return will be seen, so these probes are a safety net. */
  watched: (elapsed: number) => Math.min(1000 + elapsed / 2, 3000),
  /** The window is open on another origin, where only probes can see it finish. */
  blind: (elapsed: number) => Math.min(Math.max(300, elapsed / 16), 2000),
  /** A window is out of reach and may be closed, so the pauses grow without end. */
  severed: (elapsed: number) => Math.max(300, elapsed / 16),
};

export type Pace = keyof typeof paces;

export interface ProbeLoop {
  /** Probes as soon as possible, because something happened. */
  now(): void;
  setPace(pace: Pace): void;
}

/** Probes at once, and then at the current pace until `signal` aborts. */
export function startProbeLoop(
  probe: Probe,
  nonces: Nonces,
  signal: AbortSignal,
  onReading: (reading: Reading) => void,
): ProbeLoop {
  let pace: Pace = "idle";
  let paceBegan = Date.now();
  let probeBegan = 0;
  let timer: ReturnType<typeof setTimeout> | undefined;

  async function run(): Promise<void> {
    probeBegan = Date.now();
    const reading = await probe.check(probe.tick(), "recovery");
    if (!signal.aborted) onReading(reading);
    schedule();
  }

  function schedule(
    pause: number = paces[pace](Date.now() - paceBegan),
    urgent = false,
  ): void {
    clearTimeout(timer);
    if (signal.aborted) return;
    const delay = Math.max(pause, nonces.delay(probeBegan, urgent));
    // No zero timer: a background tab would stretch it to a second or more.
    if (delay > 0) timer = setTimeout(run, delay);
    else run();
  }

  signal.addEventListener("abort", () => clearTimeout(timer));
  schedule(0);

  return {
    now: () => schedule(0, true),
    setPace(next) {
      pace = next;
      paceBegan = Date.now();
      schedule();
    },
  };
}
