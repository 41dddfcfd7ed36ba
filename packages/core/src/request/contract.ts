import type { IapAnswer } from "../proxy/verdict.ts";

/**
 * A request, as an adapter describes it to `session.track()`. A `Request` fits.
 * `headers`, `body` and `query` are read on rare paths only, so they may be getters.
 */
export interface IapRequest {
  /** Absolute, or relative to the page. */
  readonly url: string;
  readonly method: string;
  readonly headers: Headers;
  /** With `"omit"`, the request is not the session's business. */
  readonly credentials?: RequestCredentials | undefined;
  /** Ends any wait, which then rejects with the signal's reason. */
  readonly signal?: AbortSignal | null | undefined;
  /**
   * The body that will be sent, a `Request` that has it, or `null` for none. It is only compared, and never used up.
   * That tells whether a request is an earlier one again, as when the app repeats a write after its own 401.
   * Default: no write is taken for a repeat.
   */
  readonly body?: unknown;
  /** Parameters that the client has yet to add to `url`, as any text that tells them from others. Default: none. */
  readonly query?: string | undefined;
  /** Any value that stands for the adapter. A request that passes two adapters is told from a new one by this. Default: none. */
  readonly adapter?: unknown;
  /** Whether sending uses the body up, as with a stream. Default: `false`. */
  readonly oneShot?: boolean | undefined;
  /** Whether it can outlive its page. It then waits only until that page leaves. Default: `false`. */
  readonly keepalive?: boolean | undefined;
  /**
   * Set for a form's submission, which always counts as the person's work. One that replaces the page goes after the
   * writes that have waited, in any session of the page. Default: it is a script's request.
   */
  readonly form?: { readonly replacesPage: boolean } | undefined;
  /**
   * Set it only to ask whether such a request is the session's business. `track()` then has no effect on the order of
   * requests, the prompt or the timeout. Of the exchange that it returns, read only `url` and `neverWaits`. Default: `false`.
   */
  readonly tentative?: boolean | undefined;
}

/** What an adapter adds to one send. */
export interface IapStamp {
  /** Headers to set unless the request has them. They must not follow a redirect to another origin. */
  readonly headers: readonly (readonly [name: string, value: string])[];
  /** Present when the request needs cookies across origins. */
  readonly credentials?: "include" | undefined;
}

/**
 * The session's side of one request. An adapter calls these methods in turn.
 *
 * @example
 * do {
 *   await exchange.hold();
 *   response = await exchange.send(() => transmit(exchange.stamp()));
 * } while (await exchange.judge(response));
 */
export interface IapExchange {
  /** The absolute URL. Send to this after a wait: the page's address may have changed. */
  readonly url: string;
  /** Set if the request is never held or replayed, as when `shouldWait` says so. Its failure is no reason to check the session. */
  readonly neverWaits?: boolean;
  /**
   * Call before each send. Returns `undefined` if the request may go now, and otherwise a promise to await,
   * which rejects with an `IapSessionError` or the signal's reason if it may not go at all.
   */
  hold(): Promise<void> | undefined;
  /** Call at the moment of each send. */
  stamp(): IapStamp;
  /**
   * Optional: runs `transmit`, the call that puts the request on the wire, and returns its result.
   * An adapter that this call reaches synchronously, such as a replaced global `fetch`, leaves the request alone.
   */
  send<Result>(transmit: () => Result): Result;
  /**
   * Call with the answer, or the network error, of each send. `false`: give it to the caller.
   * `true`: discard it and start again from `hold()`. That comes once for an expiry. It comes once more for a read
   * that has to go without our header, for a backend that needs a sign-in of its own, and after a sign-in
   * to an account with no access that no probe could detect. So each send
   * must carry its own stamp and no earlier one.
   * If the promise rejects, reject the request with its reason.
   */
  judge(outcome: IapAnswer | { error: unknown }): boolean | Promise<boolean>;
  /**
   * For a request whose answer script never sees, such as a form's: what to GET, in turn, just before it is sent.
   * IAP answers these itself, with the account, and no cache has them. Behind another proxy they reach the app.
   */
  checkUrls?(): string[];
  /** Like `session.ensure()`, but it waits as this request does, and rejects if this request may not be sent. */
  ensure?(): Promise<void>;
}
