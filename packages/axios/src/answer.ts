import type { IapAnswer } from "@iap-session/core";
import { type AxiosResponse, isAxiosError } from "axios";
import { toHeaders } from "./headers.ts";

/** An axios response as the session sees it. A class, because its getters then cost nothing until read. */
export class AnswerView implements IapAnswer {
  readonly status: number;
  readonly type: ResponseType | undefined;
  readonly #response: AxiosResponse;
  readonly #requestUrl: string;

  constructor(response: AxiosResponse, requestUrl: string) {
    this.status = response.status;
    this.type = response.status === 0 ? "opaqueredirect" : undefined;
    this.#response = response;
    this.#requestUrl = requestUrl;
  }

  get headers(): Headers {
    return toHeaders(this.#response.headers);
  }

  /** Where a redirect led is known to the xhr and http adapters only. */
  get url(): string {
    const { request } = this.#response;
    return (
      request?.responseURL || request?.res?.responseUrl || this.#requestUrl
    );
  }

  /** The query is left out, because the request's URL lacks its `params`. */
  get redirected(): boolean {
    const from = new URL(this.#requestUrl);
    const to = new URL(this.url, from);
    return to.origin !== from.origin || to.pathname !== from.pathname;
  }
}

/** No answer, and not by axios's own doing: a timeout, an abort or a bad option. */
export function isNetworkError(error: unknown): boolean {
  return (
    isAxiosError(error) &&
    !/^(ECONNABORTED|ETIMEDOUT|ERR_(?!NETWORK))/.test(error.code ?? "")
  );
}

/** An unread stream would hold its socket, which the replay may need. */
export function discardBody(response: AxiosResponse | undefined): void {
  const body = response?.data;
  if (typeof body?.destroy === "function") body.destroy();
  else if (body instanceof ReadableStream) body.cancel().catch(() => {});
}
