import type { Nonces } from "./nonces.ts";
import type { Finding, Prober } from "./prober.ts";

/** The pause before the next probe, from the time spent at this pace; both in milliseconds. */
const paces = {
  /** A probe could do harm, so those under way are cut short too. */
  silenced: () => Infinity,
  /** No request waits, and nobody is signing in. */
  none: () => Infinity,
  /** Nobody is signing in. The pauses double, only to catch a sign-in that nothing announced. */
  idle: (elapsed: number) => Math.max(2000, elapsed),
  /** The hidden frame is loading. Its cookie is set a round trip before its last page arrives. */
  framing: (elapsed: number) => elapsed / 8 + 10,
  /** The window's return will be seen, so these probes are a safety net. */
  watched: (elapsed: number) => Math.max(7000, elapsed / 2),
  /** Only probes can see the window finish. The pauses grow without end, since it may be forgotten. */
  blind: (elapsed: number) => Math.max(300, elapsed / 16),
  /** The same, but requests wait and probes leave no cookie, so the first two minutes go at full speed. */
  brisk: (elapsed: number) => Math.max(300, (elapsed - 120_000) / 16),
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
  /** A probe is due or under way, which a change of pace must not put off. */
  let demanded = false;
  let timer: ReturnType<typeof setTimeout> | undefined;

  async function run(): Promise<void> {
    const answered = demands;
    probeBegan = Date.now();
    const finding = await prober.check(
      prober.mark(),
      pace === "idle" || pace === "none" ? "expired" : "signing-in",
    );
    // Bad news from before the latest demand is out of date, and that demand's probe is on its way.
    const current = answered === demands;
    if (current) {
      demanded = false;
      schedule();
    }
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
      demanded = true;
      schedule(0, urgent);
    },
    setPace(next) {
      if (next === pace) return;
      if (next === "silenced") {
        prober.interrupt();
        demanded = false;
      }
      pace = next;
      paceBegan = Date.now();
      if (!demanded) schedule();
    },
  };
}
