export interface ProbeQueue {
  /** A number to pass as `newerThan` later. Every task that begins after this call gets a higher one. */
  takeNumber(): number;
  /**
   * Runs `task` after all earlier ones, or joins a pending task of this `kind` whose number is above `newerThan`.
   * With `atOnce` and no earlier task, it starts before this call returns. It gets its number a microtask later all
   * the same, so that other calls in this tick join it.
   */
  share<T>(
    kind: string,
    newerThan: number,
    task: (signal: AbortSignal) => Promise<T>,
    atOnce?: boolean,
  ): Promise<T>;
  /** Aborts the signal of every task so far, running or not. */
  interrupt(): void;
}

/** Keeps probes from overlapping. Tasks must not reject. */
export function createProbeQueue(disposed: AbortSignal): ProbeQueue {
  const pending = new Map<string, { began: number; result: unknown }>();
  let tail: Promise<unknown> = Promise.resolve();
  let batch = new AbortController();
  let lastNumber = 0;
  disposed.addEventListener("abort", () => batch.abort());

  return {
    takeNumber: () => ++lastNumber,
    share<T>(
      kind: string,
      newerThan: number,
      task: (signal: AbortSignal) => Promise<T>,
      atOnce?: boolean,
    ) {
      const other = pending.get(kind);
      if (other && other.began > newerThan) return other.result as Promise<T>;

      const { signal } = batch;
      const started = atOnce && !pending.size ? task(signal) : undefined;
      const result = tail.then(async () => {
        entry.began = ++lastNumber;
        const value = await (started ?? task(signal));
        if (pending.get(kind) === entry) pending.delete(kind);
        return value;
      });
      const entry = { began: Infinity, result };
      pending.set(kind, entry);
      tail = result;
      return result;
    },
    interrupt() {
      batch.abort();
      batch = new AbortController();
      pending.clear();
    },
  };
}
