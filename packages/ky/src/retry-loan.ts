import type { NormalizedOptions } from "ky";

type Retry = Required<NormalizedOptions["retry"]>;

/**
 * Borrows retries from ky without the app noticing. ky reads a request's `options.retry` anew at each
 * step, so that hooks can change it. We change it only for the steps that need it, and the app's code
 * always finds its own values there.
 */
export class RetryLoan {
  /** How many of the retries that ky has counted were ours. */
  borrowed = 0;
  readonly #retry: Retry;
  /** The app's values, while ours are in their place. */
  #own: Partial<Retry> | undefined;

  constructor(retry: NormalizedOptions["retry"]) {
    this.#retry = retry as Retry;
  }

  /** Puts the app's values back. */
  restore(): void {
    Object.assign(this.#retry, this.#own);
    this.#own = undefined;
  }

  /** Before a send, when ky keeps a spare of the request if the limit allows another retry. */
  reserve(retryCount: number): void {
    this.restore();
    const { limit } = this.#retry;
    // Leave a bad value for ky to report, rather than add to it.
    if (Number.isInteger(limit) && limit >= 0) {
      this.#override({
        limit: Math.max(limit + this.borrowed, retryCount + 1),
      });
    }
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
    Object.assign(this.#retry, values);
  }
}
