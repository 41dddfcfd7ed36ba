export interface ProbeQueue {
  /** Marks this moment on a logical clock, for use as `since`. */
  mark(): number;
  /** Runs `task` after all earlier ones, or joins a pending task of this `kind` that began after `since`. */
  share<T>(kind: string, since: number, task: () => Promise<T>): Promise<T>;
}

/** Keeps probes from overlapping. Tasks must not reject. */
export function createProbeQueue(): ProbeQueue {
  const pending = new Map<string, { began: number; result: unknown }>();
  let tail: Promise<unknown> = Promise.resolve();
  let clock = 0;

  return {
    mark: () => ++clock,
    share<T>(kind: string, since: number, task: () => Promise<T>) {
      const other = pending.get(kind);
      if (other && other.began > since) return other.result as Promise<T>;

      const result = tail.then(async () => {
        entry.began = ++clock;
        const value = await task();
        if (pending.get(kind) === entry) pending.delete(kind);
        return value;
      });
      const entry = { began: Infinity, result };
      pending.set(kind, entry);
      tail = result;
      return result;
    },
  };
}
