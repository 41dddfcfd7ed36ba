import { IapSessionError } from "../error.ts";

/** More promise turns than any supported client takes from its release to its send. */
const TURNS_TO_SEND = 8;

/** A request's place in the queue, should it have to wait. */
export interface Ticket {
  order: number;
  signal?: AbortSignal | null | undefined;
  /** For a write, its URL without the query. */
  write?: string | undefined;
  /** Whether a window may open for it unasked. */
  autoOpen: boolean;
}

interface Waiter {
  order: number;
  write: string | undefined;
  resolve(): void;
  reject(error: unknown): void;
}

export interface WaitingRoom {
  isEmpty(): boolean;
  join(ticket: Ticket): Promise<void>;
  /** Lets the waiters go, oldest request first, for as long as `mayGo` agrees. */
  release(mayGo: () => boolean): void;
  rejectAll(error: IapSessionError): void;
}

export function createWaitingRoom(capacity: number): WaitingRoom {
  let waiters = new Set<Waiter>();

  const inOrder = (): Waiter[] =>
    [...waiters].sort((a, b) => a.order - b.order);

  /** A read can be made again, and a write may be someone's work. Throws if there is no room to make. */
  function makeRoom(forWrite: boolean): void {
    const error = new IapSessionError(
      "too-many-waiting",
      `${capacity} requests already wait for sign-in. Send fewer, or raise maxWaiting.`,
    );
    const oldestRead = forWrite && inOrder().find(({ write }) => !write);
    if (!oldestRead) throw error;
    oldestRead.reject(error);
  }

  return {
    isEmpty: () => waiters.size === 0,

    join: ({ order, signal, write }) =>
      new Promise((resolve, reject) => {
        if (signal?.aborted) throw signal.reason;
        if (waiters.size >= capacity) makeRoom(!!write);
        const abort = (): void => waiter.reject(signal?.reason);
        const leave = (): void => {
          waiters.delete(waiter);
          signal?.removeEventListener("abort", abort);
        };
        const waiter: Waiter = {
          order,
          write,
          resolve() {
            leave();
            resolve();
          },
          reject(error) {
            leave();
            reject(error);
          },
        };
        waiters.add(waiter);
        signal?.addEventListener("abort", abort);
      }),

    async release(mayGo) {
      waiters = new Set(inOrder());
      for (const waiter of waiters) {
        if (!mayGo()) return;
        waiter.resolve();
        // Without a head start, a quicker client's request would overtake this one.
        for (let turn = 0; turn < TURNS_TO_SEND; turn++) await undefined;
      }
    },

    rejectAll(error) {
      for (const waiter of waiters) waiter.reject(error);
    },
  };
}
