import type { IapRequest } from "@iap-session/core";
import type {
  AxiosInstance,
  InternalAxiosRequestConfig as Config,
} from "axios";
import { toHeaders } from "./headers.ts";

const ABSOLUTE_URL = /^([a-z][a-z\d+\-.]*:)?\/\//i;

/** An axios request as the session sees it. A class, because its getter then costs nothing until read. */
export class RequestView implements IapRequest {
  readonly url: string;
  readonly method: string;
  readonly credentials: "omit" | undefined;
  readonly signal: AbortSignal | undefined;
  readonly oneShot: boolean;
  readonly #config: Config;

  constructor(config: Config, url: string) {
    this.url = url;
    this.method = config.method ?? "get";
    // Only the fetch adapter takes `false` to mean no cookies at all.
    const omit =
      config.withCredentials === false &&
      [config.adapter].flat()[0] === "fetch";
    this.credentials = omit ? "omit" : undefined;
    this.signal = abortSignal(config);
    this.oneShot = isStream(config.data);
    this.#config = config;
  }

  get headers(): Headers {
    const headers = toHeaders(this.#config.headers);
    // axios adds this header later, replacing any other.
    if (this.#config.auth || /^[^/]*\/\/[^/?#]*@/.test(this.url)) {
      headers.set("Authorization", "Basic");
    }
    return headers;
  }
}

/** Without `params`, whose serializer is the app's and should run once for each send. */
export function fullUrl(
  instance: AxiosInstance,
  config: Config,
): string | undefined {
  const { baseURL, allowAbsoluteUrls } = config;
  const url = config.url?.toString();
  if (!baseURL || !url) return baseURL || url;
  if (!ABSOLUTE_URL.test(url)) {
    const base = baseURL.endsWith("/") ? baseURL.replace(/\/+$/, "") : baseURL;
    return url.startsWith("/") ? base + url : `${base}/${url}`;
  }
  // Versions differ on this option, so ask the one in use.
  return allowAbsoluteUrls === false
    ? instance.getUri({ baseURL, url, allowAbsoluteUrls, params: null })
    : url;
}

/** The reason does not matter: axios turns any rejection of an aborted request into its CanceledError. */
function abortSignal({ signal, cancelToken }: Config): AbortSignal | undefined {
  if (!cancelToken) return signal as AbortSignal | undefined;
  const controller = new AbortController();
  cancelToken.promise.then((reason) => controller.abort(reason));
  return signal
    ? AbortSignal.any([signal as AbortSignal, controller.signal])
    : controller.signal;
}

/** Node streams, the form-data package and web streams. */
function isStream(data: unknown): boolean {
  const body = data as { pipe?: unknown; getReader?: unknown } | undefined;
  return (
    typeof body?.pipe === "function" ||
    typeof body?.getReader === "function" ||
    (typeof data === "object" && !!data && Symbol.asyncIterator in data)
  );
}

/** Copies the bodies that an app can still change while the request waits. */
export function snapshotBody(data: unknown): unknown {
  if (typeof data !== "object") return data;
  if (data instanceof ArrayBuffer) return data.slice(0);
  // Not `data.slice()`, which shares memory on a Node Buffer.
  if (data instanceof Uint8Array) return Uint8Array.prototype.slice.call(data);
  if (!(data instanceof FormData)) return data;
  const copy = new FormData();
  for (const [name, value] of data) copy.append(name, value);
  return copy;
}
