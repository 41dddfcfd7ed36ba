import type { IapAnswer } from "@iap-session/core";
import {
  type AxiosError,
  type AxiosResponse,
  type InternalAxiosRequestConfig as Config,
  isAxiosError,
} from "axios";
import { toHeaders } from "./headers.ts";
import type { Trace } from "./transport.ts";

type Head = Pick<AxiosResponse, "status" | "headers" | "request">;

/** The answer to one send, if one came. axios has no response to show when it fails on the body. */
export function findAnswer(
  response: AxiosResponse | undefined,
  error: unknown,
  trace: Trace,
  config: Config,
  url: string,
): IapAnswer | undefined {
  const fetched = trace.response;
  // An adapter of the app's may have answered with something other than what it fetched.
  if (fetched && (!response || response.status === fetched.status)) {
    return fetched;
  }
  const request = (error as AxiosError | undefined)?.request;
  // Over HTTP/2, one stream is both.
  const message = request?.res ?? request;
  const head: Head | undefined =
    response ??
    (message?.statusCode && {
      status: message.statusCode,
      headers: message.headers,
    });
  return (
    head &&
    new AnswerView(
      head,
      trace.redirectedTo ?? inferRedirect(head, config, url),
      url,
    )
  );
}

/** Where a redirect that no transport reported must have led, if there may have been one. */
function inferRedirect(
  { status, request }: Head,
  { params, transport }: Config,
  url: string,
): string | undefined {
  // The fetch adapter, whose Response we did not get to see. A refused write may have run.
  if (request?.clone) return status >= 300 ? url : undefined;

  const final: string | undefined =
    request?.responseURL || (transport && request?.res?.responseUrl);
  if (!final || final === url) return undefined;
  const [from, to] = [new URL(url), new URL(final, url)];
  const moved =
    to.origin !== from.origin ||
    to.pathname !== from.pathname ||
    // `url` lacks the `params`.
    (!params && to.search !== from.search);
  return moved ? final : undefined;
}

/** A class, because its getter then costs nothing until read. */
class AnswerView implements IapAnswer {
  readonly status: number;
  readonly type: ResponseType | undefined;
  redirected: boolean;
  readonly url: string;
  readonly #head: Head;

  constructor(head: Head, redirectedTo: string | undefined, url: string) {
    this.status = head.status;
    this.type = head.status === 0 ? "opaqueredirect" : undefined;
    this.redirected = !!redirectedTo;
    this.url = redirectedTo ?? url;
    this.#head = head;
  }

  get headers(): Headers {
    return toHeaders(this.#head.headers);
  }
}

/** No answer, and not by axios's own doing: a timeout, an abort or a bad option. */
export function isNetworkError(error: unknown): boolean {
  return (
    isAxiosError(error) &&
    !/^(ECONNABORTED|ETIMEDOUT|ERR_(?!NETWORK))/.test(error.code ?? "") &&
    // The fetch adapter wraps what the Request constructor throws.
    !(error.cause && !error.request)
  );
}

/** An unread stream would hold its socket, which the replay may need. */
export function discardBody(response: AxiosResponse | undefined): void {
  const body = response?.data;
  if (typeof body?.destroy === "function") body.destroy();
  else body?.cancel?.().catch(() => {});
  // Ends an upload that the refusal has overtaken, and a body that axios has wrapped to count its bytes.
  response?.request?.destroy?.();
}
