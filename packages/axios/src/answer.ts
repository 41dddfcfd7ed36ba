import type { IapAnswer } from "@iap-session/core";
import { type AxiosResponse, isAxiosError } from "axios";
import { toHeaders } from "./headers.ts";

export function describeAnswer(
  response: AxiosResponse,
  requestUrl: string,
): IapAnswer {
  return {
    status: response.status,
    type: response.status === 0 ? "opaqueredirect" : undefined,
    get headers() {
      return toHeaders(response.headers);
    },
    get url() {
      // Known to the xhr and http adapters only.
      const { request } = response;
      return request?.responseURL || request?.res?.responseUrl || requestUrl;
    },
    get redirected() {
      // The query is left out, because `requestUrl` lacks the request's `params`.
      const from = new URL(requestUrl);
      const to = new URL(this.url ?? requestUrl, from);
      return to.origin !== from.origin || to.pathname !== from.pathname;
    },
  };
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
