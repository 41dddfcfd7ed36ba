import type { IapExchange, IapRequest, IapSession } from "@iap-session/core";
import type { BeforeRetryState, NormalizedOptions, Options } from "ky";
import { keepStream } from "../../fetch/src/node-stream.ts";
import { RetryLoan } from "./retry-loan.ts";
import { addHeaders, fetchArguments } from "./stamp.ts";
import { unlessStreamed } from "./stream.ts";

export type Fetch = NonNullable<Options["fetch"]>;

/** A class, because the app's own `fetch` may resolve with anything, even an object that has an `error`. */
class Failure {
  readonly error: unknown;

  constructor(error: unknown) {
    this.error = error;
  }
}
type Outcome = Response | Failure;

/**
 * Thrown from our fetch when the session needs time. ky's `timeout` runs only during fetch, so we leave fetch,
 * make ky retry, and wait in the `beforeRetry` hook.
 */
export class Pause extends Error {
  readonly outcome: Outcome;
  readonly verdict: Promise<boolean>;

  constructor(outcome: Outcome, verdict: boolean | Promise<boolean>) {
    super("The request is waiting for the IAP session.");
    this.outcome = outcome;
    this.verdict = Promise.resolve(verdict);
    // After an abort nothing awaits the verdict, and its rejection would be reported as unhandled.
    this.verdict.catch(() => {});
  }
}

/** Takes the sends of one ky request, retries included, through the session that each belongs to. */
export class Sender {
  /** Whether the session has rejected the request. No retry may follow, since it would ask the person again. */
  isGivenUp = false;
  readonly #options: Options;
  readonly #sessions: IapSession[];
  #loan: RetryLoan | undefined;
  #exchange: IapExchange | undefined;
  /** The latest send, as the session knows it. */
  #tracked: (IapRequest & { headers: Headers; body: Request }) | undefined;
  #oneShot = false;
  /** What the next call of fetch gives to ky without sending. */
  #settled: Outcome | undefined;
  #removeHeaders: (() => void) | undefined;

  constructor(options: Options, sessions: IapSession[]) {
    this.#options = options;
    this.#sessions = sessions;
  }

  loan({ retry }: NormalizedOptions): RetryLoan {
    this.#loan ??= new RetryLoan(retry);
    return this.#loan;
  }

  /** Removes our headers and retry settings. After a timeout, ky runs its hooks before our fetch has done so. */
  tidy(): void {
    this.#removeHeaders?.();
    this.#loan?.restore();
  }

  /** The last step before the first send. Returns a request if ky is to send that one instead. */
  async begin(
    given: Request,
    options: NormalizedOptions,
  ): Promise<Request | undefined> {
    let request = given;
    // A limit of 0 is how ky users keep a streamed upload from being buffered.
    if (options.retry.limit === 0 && this.#track(given, options)) {
      const copy = unlessStreamed(given, this.#options);
      this.#oneShot = !copy;
      this.#tracked = undefined;
      request = copy ?? given;
    }
    const held = this.#track(request, options)?.hold();
    if (held) await keepStream(this.#options.body, held);
    this.#reserve(options, 0);
    return request === given ? undefined : request;
  }

  /** The last step before any later send. */
  async resume({
    request,
    options,
    error,
    retryCount,
  }: BeforeRetryState): Promise<void> {
    try {
      if (!(error instanceof Pause))
        await this.#track(request, options)?.hold();
      else if (await error.verdict) await this.awaitRecovery(error.outcome);
      else this.#settled = error.outcome;
    } catch (reason) {
      // The next call of fetch throws it, because an error from this hook would bypass the `beforeError` hooks.
      this.#settled = new Failure(reason);
      this.isGivenUp = true;
    }
    this.#reserve(options, retryCount);
  }

  /** Waits for the sign-in. Rejects if the request is not to be replayed. */
  async awaitRecovery(outcome: Outcome): Promise<void> {
    // An unread body would hold its socket, which the replay may need.
    if ("body" in outcome) outcome.body?.cancel?.().catch(() => {});
    await this.#exchange?.hold();
  }

  /** What ky calls in place of fetch. */
  async fetch(
    baseFetch: Fetch,
    request: Request,
    init?: RequestInit,
  ): Promise<Response> {
    const settled = this.#settled;
    const loan = this.#loan;
    this.#settled = undefined;
    if (this.isGivenUp) loan?.forbid();
    else loan?.discount();
    if (settled) return deliver(settled);
    // Checked again, because a later init hook may have added hooks that change the request.
    const exchange =
      this.#exchange && this.#track(request, { signal: this.#tracked?.signal });
    if (!exchange || !loan) return baseFetch(request, init);

    const send = (sent: Request): Promise<Outcome> =>
      this.#send(exchange, baseFetch, sent, init);
    if (!loan.isHeeded && !this.#oneShot)
      return this.#sendAndWait(exchange, request, send);

    const outcome = await send(request);
    const verdict = this.#judge(exchange, request, outcome);
    if (!verdict || (this.#oneShot && !(await verdict)))
      return deliver(outcome);
    if (!this.#oneShot) loan.force(request.method);
    throw new Pause(outcome, verdict);
  }

  /** For a ky that we cannot make retry. The wait and the replay happen inside fetch, so ky's `timeout` counts them. */
  async #sendAndWait(
    exchange: IapExchange,
    request: Request,
    send: (request: Request) => Promise<Outcome>,
  ): Promise<Response> {
    const spare = request.clone();
    if (this.#tracked) this.#tracked.body = spare;
    const { signal, referrer, referrerPolicy } = request;
    let outcome = await send(request);
    for (;;) {
      try {
        if (!(await this.#judge(exchange, request, outcome))) break;
        await this.awaitRecovery(outcome);
      } catch (error) {
        // After its own timeout, ky may still retry.
        this.isGivenUp ||= !signal.aborted;
        throw error;
      }
      // On Node a clone can lose its signal, and passing that again resets the referrer.
      const init = { signal, referrer, referrerPolicy };
      outcome = await send(new Request(spare.clone(), init));
    }
    return deliver(outcome);
  }

  /** Sends once, with the session's stamp. */
  async #send(
    exchange: IapExchange,
    baseFetch: Fetch,
    request: Request,
    init: RequestInit | undefined,
  ): Promise<Outcome> {
    const stamp = exchange.stamp();
    const removeHeaders = addHeaders(request, stamp);
    this.#removeHeaders = removeHeaders;
    const isReplay = !!this.#loan?.borrowed;
    const transmit = (): Promise<Response> =>
      baseFetch(...fetchArguments(request, init, stamp, isReplay));
    try {
      return await (exchange.send ? exchange.send(transmit) : transmit());
    } catch (error) {
      if ((error as Error)?.name !== "TypeError") throw error;
      return new Failure(error);
    } finally {
      removeHeaders();
    }
  }

  #judge(
    exchange: IapExchange,
    request: Request,
    outcome: Outcome,
  ): boolean | Promise<boolean> {
    // ky has its own error for a fetch that gives no response.
    if (!(outcome instanceof Failure) && outcome?.status === undefined)
      return false;
    // This send has timed out or been aborted, and ky no longer awaits it, so the session need not judge it.
    if (request.signal.aborted || request.headers !== this.#tracked?.headers)
      return false;
    return exchange.judge(outcome);
  }

  #reserve(options: NormalizedOptions, retryCount: number): void {
    const loan = this.loan(options);
    if (this.#exchange && !this.#oneShot) loan.reserve(retryCount);
    else loan.discount();
  }

  /**
   * Returns the request's exchange. ky's retries share one, so that there is one replay in all. A new one is made
   * if a hook has changed the URL, method or credentials, or if a timeout has aborted the old one's signal.
   */
  #track(
    request: Request,
    { signal }: Pick<RequestInit, "signal">,
  ): IapExchange | undefined {
    const { url, method, credentials, headers, keepalive } = request;
    const last = this.#tracked;
    if (
      last?.url === url &&
      last.method === method &&
      last.credentials === credentials &&
      !last.signal?.aborted
    ) {
      last.headers = headers;
      last.body = request;
      return this.#exchange;
    }

    this.#tracked = {
      adapter: "ky",
      url,
      method,
      credentials,
      headers,
      body: request,
      keepalive,
      // Not `request.signal`: on Node, the signal of a cloned Request can stop following the caller's. After a
      // timeout, ky 2.0 gives its hooks the signal that it has aborted, so use the caller's own then.
      signal: last && signal?.aborted ? this.#options.signal : signal,
      oneShot: this.#oneShot,
    };
    this.#exchange = undefined;
    for (const session of this.#sessions) {
      this.#exchange ??= session.track(this.#tracked);
    }
    return this.#exchange;
  }
}

function deliver(outcome: Outcome): Response {
  if (outcome instanceof Failure) throw outcome.error;
  return outcome;
}
