import type { IapRequest } from "@iap-session/core";
import {
  copyHeaders,
  isPlatformRequest,
  isRequest,
  isStream,
  urlOf,
} from "./arguments.ts";

/**
 * A call of fetch as the session sees it. A class, so that the `headers` getter is not created anew for each
 * request.
 */
export class RequestView implements IapRequest {
  readonly url: string;
  readonly method: string;
  readonly credentials: RequestCredentials | undefined;
  readonly signal: AbortSignal | null | undefined;
  /** Set by `send`, once it has made the copy that a replay would send. */
  body: unknown;
  readonly adapter: unknown;
  readonly oneShot: boolean;
  readonly keepalive: boolean | undefined;
  readonly #init: RequestInit;
  readonly #source: Request | undefined;

  constructor(
    input: RequestInfo | URL,
    init: RequestInit,
    signal: AbortSignal | null | undefined,
    baseFetch: typeof fetch,
  ) {
    const source = isRequest(input) ? input : undefined;
    this.url = urlOf(input);
    this.method = init.method ?? source?.method ?? "GET";
    this.credentials = init.credentials ?? source?.credentials;
    this.signal = signal;
    this.adapter = baseFetch;
    // The clone() of a Request from undici or node-fetch may share its body, which a replay would then find empty.
    this.oneShot =
      isStream(init.body) ||
      (!!source && !isPlatformRequest(source) && !!source.body);
    this.keepalive = init.keepalive ?? source?.keepalive;
    this.#init = init;
    this.#source = source;
  }

  get headers(): Headers {
    const init = this.#init;
    // The copy is kept for the send, because an iterator can be read only once.
    if (init.headers) init.headers = copyHeaders(init.headers);
    return new Headers(init.headers ?? this.#source?.headers);
  }
}
