export interface ProbeQueue {
  /** Marks this moment on a logical clock, for use as `since`. */
  mark(): number;
  /** Runs `task` after all earlier ones, or joins a pending task of this `kind` that began after `since`. */
  share<T>(
    kind: string,
    since: number,
    task: (signal: AbortSignal) => Promise<T>,
  ): Promise<T>;
  /** Aborts the signal of every task so far, running or not. */
  interrupt(): void;
}

/** Keeps probes from overlapping. Tasks must not reject. */
export function createProbeQueue(disposed: AbortSignal): ProbeQueue {
  const pending = new Map<string, { began: number; result: unknown }>();
  let tail: Promise<unknown> = Promise.resolve();
  let batch = new AbortController();
  let clock = 0;
  disposed.addEventListener("abort", () => batch.abort());

  return {
    mark: () => ++clock,
    share<T>(
      kind: string,
      since: number,
      task: (signal: AbortSignal) => Promise<T>,
    ) {
      const other = pending.get(kind);
      if (other && other.began > since) return other.result as Promise<T>;

      const { signal } = batch;
      const result = tail.then(async () => {
        entry.began = ++clock;
        const value = await task(signal);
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
