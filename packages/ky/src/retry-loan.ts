import type { NormalizedOptions } from "ky";

type Retry = Required<NormalizedOptions["retry"]>;

/**
 * A replay is sent as one of ky's retries, which must not count against the app's own. ky reads a request's
 * `options.retry` anew at each step, so we change it just for the steps that need it. The app's hooks always find
 * their own values there.
 *
 * ky does not promise that. A later release may freeze the settings, or give hooks a copy: see `isHeeded`.
 *
 * One difference remains in ky 2.2: an `afterResponse` hook that raises `retry.limit` on the last try gets a retry
 * that bare ky would refuse.
 */
export class RetryLoan {
  /** How many of the retries that ky has counted were ours. */
  borrowed = 0;
  /** Whether ky has read the limit that `reserve` set. If it has not by the time of a send, our changes do not reach it. */
  isHeeded = false;
  readonly #retry: Retry;
  /** The app's values, while ours are in their place. */
  #own: Partial<Retry> | undefined;

  constructor(retry: NormalizedOptions["retry"]) {
    this.#retry = retry as Retry;
  }

  /** Puts the app's values back. */
  restore(): void {
    this.#assign(this.#own);
    this.#own = undefined;
  }

  /**
   * Call before a send. ky keeps a copy of the request only if the limit allows another retry, so this makes it
   * allow one.
   */
  reserve(retryCount: number): void {
    this.restore();
    let { limit } = this.#retry;
    // Leave a bad value for ky to report, rather than add to it.
    if (Number.isInteger(limit) && limit >= 0)
      limit = Math.max(limit + this.borrowed, retryCount + 1);
    this.#override({ limit });
    Reflect.defineProperty(this.#retry, "limit", {
      get: () => {
        this.isHeeded = true;
        return limit;
      },
      set(value: number) {
        limit = value;
      },
    });
  }

  /** Makes ky retry at once after the next error. */
  force(method: string): void {
    this.#override({
      limit: Number.MAX_SAFE_INTEGER,
      methods: [method.toLowerCase(), method],
      shouldRetry: () => true,
      delay: () => 0,
      jitter: false,
    });
  }

  /** Makes ky give up after the next error. */
  forbid(): void {
    this.#override({ limit: 0 });
  }

  /** Lets the app's settings decide on the next retry, as if ours had not been counted. */
  discount(): void {
    this.restore();
    const { borrowed } = this;
    if (!borrowed) return;
    const { limit, delay, shouldRetry } = this.#retry;
    this.#override({
      limit: limit + borrowed,
      delay: (attempt) => delay(attempt - borrowed),
      shouldRetry: shouldRetry && ((state) => this.callApp(shouldRetry, state)),
    });
  }

  /** Calls a hook of the app's, which sees its own settings and counts only its own retries. */
  async callApp<State extends { retryCount: number }, Result>(
    hook: (state: State) => Result,
    state: State,
  ): Promise<Awaited<Result>> {
    this.restore();
    try {
      return await hook(this.asCountedByApp(state));
    } finally {
      this.discount();
    }
  }

  asCountedByApp<State extends { retryCount: number }>(state: State): State {
    return { ...state, retryCount: state.retryCount - this.borrowed };
  }

  #override(values: Partial<Retry>): void {
    this.restore();
    const own: Record<string, unknown> = {};
    for (const key in values) own[key] = this.#retry[key as keyof Retry];
    this.#own = own;
    this.#assign(values);
  }

  /** Unlike `Object.assign`, this replaces the getter that `reserve` leaves, and does not throw on a frozen object. */
  #assign(values: Partial<Retry> | undefined): void {
    for (const key in values) {
      Reflect.defineProperty(this.#retry, key, {
        value: values[key as keyof Retry],
        writable: true,
        enumerable: true,
        configurable: true,
      });
    }
  }
}
