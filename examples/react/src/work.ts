// What the prompt knows of the user's changes, as a store for `useSyncExternalStore`.
interface Work {
  /** How many writes wait to be sent. */
  waiting: number;
  /** Whether writes were given up, and the user has not closed that notice yet. */
  isLost: boolean;
}

let work: Work = { waiting: 0, isLost: false };
const listeners = new Set<() => void>();

export const getWork = (): Work => work;

export function noteWork(change: Partial<Work>): void {
  work = { ...work, ...change };
  for (const listener of listeners) listener();
}

export function watchWork(listener: () => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}
