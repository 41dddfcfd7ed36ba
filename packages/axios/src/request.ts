import type { IapRequest } from "@iap-session/core";
import type { InternalAxiosRequestConfig as Config } from "axios";
import { isOneShot } from "./body.ts";
import { toHeaders } from "./headers.ts";

/**
 * An axios request as the session sees it. A class, so that the `headers` getter is not created anew for each
 * request.
 */
export class RequestView implements IapRequest {
  readonly adapter = "axios";
  readonly url: string;
  readonly method: string;
  readonly credentials: "omit" | undefined;
  readonly signal: AbortSignal | undefined;
  /** Set by `send`, once it has made the copy that a replay would send. */
  body: unknown;
  readonly oneShot: boolean;
  readonly keepalive: boolean | undefined;
  readonly #config: Config;
  /** Gives the session a real AbortSignal when the app uses a CancelToken or a polyfilled signal. */
  readonly #controller: AbortController | undefined;

  constructor(config: Config, url: string) {
    this.url = url;
    this.method = config.method ?? "get";
    // Only the fetch adapter sends no cookies for these values. XMLHttpRequest still sends them to the page's
    // origin.
    const credentials: unknown = config.withCredentials;
    const omit =
      (credentials === false || credentials === "omit") &&
      firstAdapter(config) === "fetch";
    this.credentials = omit ? "omit" : undefined;
    this.oneShot = isOneShot(config.data);
    // XMLHttpRequest, which is the default in a browser, ignores `fetchOptions`.
    this.keepalive =
      config.fetchOptions?.keepalive && firstAdapter(config) !== "xhr";
    this.#config = config;

    const { signal, cancelToken } = config;
    if (cancelToken || (signal && !(signal instanceof AbortSignal))) {
      this.#controller = new AbortController();
    }
    this.signal = this.#controller?.signal ?? (signal as AbortSignal);
  }

  get headers(): Headers {
    const headers = toHeaders(this.#config.headers);
    // For `auth`, or a user name in the URL, axios later sets this header and overwrites any other value.
    if (this.#config.auth || /^[^/]*\/\/[^/?#]*@/.test(this.url)) {
      headers.set("Authorization", "Basic");
    }
    return headers;
  }

  /** Not through the app's serializer, which should run only once for each send. */
  get query(): string | undefined {
    const { params } = this.#config;
    return params instanceof URLSearchParams
      ? `${params}`
      : JSON.stringify(params);
  }

  /** Makes `signal` follow the app's means of cancelling, until the result is called. */
  followCancellation(): (() => void) | undefined {
    const controller = this.#controller;
    if (!controller) return undefined;
    const { signal, cancelToken } = this.#config;
    // The reason does not matter: axios turns any rejection of a cancelled request into its own error.
    const abort = (): void => controller.abort();
    cancelToken?.subscribe(abort);
    signal?.addEventListener?.("abort", abort);
    return () => {
      cancelToken?.unsubscribe(abort);
      signal?.removeEventListener?.("abort", abort);
    };
  }
}

function firstAdapter({ adapter }: Config): unknown {
  return [adapter].flat()[0];
}
