import type { Nonces } from "./nonces.ts";
import type { Finding, Prober } from "./prober.ts";

/** The pause before the next probe, from the time spent at this pace; both in milliseconds. */
const paces = {
  /** A probe could spoil the sign-in that is under way, so none is sent without a reason. */
  paused: () => Infinity,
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
  /** Probes as soon as possible. An `urgent` probe may use up more nonce cookies. */
  probe(urgent: boolean): void;
  setPace(pace: Pace): void;
}

/** Probes on demand and at the current pace, until `signal` aborts. */
export function startProbeLoop(
  prober: Prober,
  nonces: Nonces,
  signal: AbortSignal,
  onFinding: (finding: Finding) => void,
): ProbeLoop {
  let pace: Pace = "idle";
  let paceBegan = Date.now();
  let probeBegan = 0;
  let demands = 0;
  let timer: ReturnType<typeof setTimeout> | undefined;

  async function run(): Promise<void> {
    const answered = demands;
    probeBegan = Date.now();
    const finding = await prober.check(
      prober.mark(),
      pace === "idle" ? "expired" : "signing-in",
    );
    // Bad news from before the latest demand is out of date, and that demand's probe is on its way.
    const current = answered === demands;
    if (current) schedule();
    if (!signal.aborted && (current || finding === "live")) onFinding(finding);
  }

  function schedule(
    pause: number = paces[pace](Date.now() - paceBegan),
    urgent = false,
  ): void {
    clearTimeout(timer);
    if (signal.aborted || pause === Infinity) return;
    const delay = Math.max(pause, nonces.delay(probeBegan, urgent));
    // No zero timer: a background tab would stretch it to a second or more.
    if (delay > 0) timer = setTimeout(run, delay);
    else run();
  }

  signal.addEventListener("abort", () => clearTimeout(timer));

  return {
    probe(urgent) {
      demands++;
      schedule(0, urgent);
    },
    setPace(next) {
      if (next === pace) return;
      if (next === "paused") prober.interrupt();
      pace = next;
      paceBegan = Date.now();
      schedule();
    },
  };
}
