import type { Finding } from "./finding.ts";
import type { Nonces } from "./nonces.ts";
import type { Prober } from "./prober.ts";

/** The pause before the next probe, from the sum of the pauses at this pace; both in milliseconds. */
const paces = {
  /** Nobody is signing in. The pauses double, only to catch a sign-in that nothing announced. */
  slow: (paused: number) => Math.max(2000, paused),
  /** The window's return will be seen, so these probes are a safety net. */
  watching: (paused: number) => Math.max(7000, paused / 2),
  /** Only probes can see the window finish. After two minutes the pauses grow, since the person may have forgotten the window. */
  fast: (paused: number) => Math.max(300, (paused - 120_000) / 16),
};
/** The pauses after probes in a row that settle nothing. */
const REPEATS = [250, 500, 1000, 2000, 4000];

/** `none`: probes go only on demand. `silenced`: the same, and those under way are cut short, since they could spoil a sign-in. */
export type Pace = keyof typeof paces | "none" | "silenced";

export interface ProbeLoop {
  /** Probes as soon as possible. An `urgent` probe may use up more nonce cookies. */
  probe(urgent: boolean): void;
  setPace(pace: Pace): void;
}

/** Probes on demand and at the current pace, until `signal` aborts. */
export function startProbeLoop(
  { prober, nonces }: { prober: Prober; nonces: Nonces },
  signal: AbortSignal,
  onFinding: (finding: Finding) => void,
): ProbeLoop {
  let pace: Pace = "none";
  let paused = 0;
  let probeBegan = 0;
  let repeats = 0;
  /** Counts events such as the window's return. A probe that set out before the latest one counts only if it finds the session. */
  let turningPoints = 0;
  /** A probe is due or under way, which a change of pace must not put off. */
  let demanded = false;
  let timer: ReturnType<typeof setTimeout> | undefined;

  async function run(): Promise<void> {
    const began = turningPoints;
    probeBegan = performance.now();
    const idle = pace === "slow" || pace === "none";
    const stage = idle ? "expired" : "signing-in";
    const finding = await prober.check(prober.takeNumber(), stage);
    if (signal.aborted) return;
    const current = began === turningPoints;
    if (current) {
      repeats = finding === "unknown" ? repeats + 1 : 0;
      const repeat = REPEATS[repeats - 1];
      if (repeat) demand(repeat, true);
      else keepPace();
    }
    if (current || finding === "live") onFinding(finding);
  }

  function demand(pause: number, urgent: boolean): void {
    demanded = true;
    schedule(pause, urgent);
  }

  function keepPace(): void {
    demanded = false;
    if (pace === "none" || pace === "silenced") clearTimeout(timer);
    else schedule(paces[pace](paused), false);
  }

  function schedule(pause: number, urgent: boolean): void {
    clearTimeout(timer);
    if (signal.aborted) return;
    const delay = Math.max(pause, nonces.delay(probeBegan, urgent));
    // No zero timer: a background tab would stretch it to a second or more.
    if (delay <= 0) run();
    else {
      timer = setTimeout(() => {
        paused += delay;
        run();
      }, delay);
    }
  }

  signal.addEventListener("abort", () => clearTimeout(timer));

  return {
    probe(urgent) {
      turningPoints++;
      repeats = 0;
      demand(0, urgent);
    },
    setPace(next) {
      if (next === pace) return;
      pace = next;
      paused = 0;
      if (next === "silenced") {
        turningPoints++;
        prober.interrupt();
      }
      if (next === "silenced" || !demanded) keepPace();
    },
  };
}
