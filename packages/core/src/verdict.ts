import type { Config } from "./config.ts";
import type { IapAnswer, IapRequest } from "./contract.ts";
import { callSafely } from "./diagnostics.ts";

/** What one answer says on its own, whether to a request or to a probe. */
export type Verdict =
  | "app"
  | "expired"
  /** A 401 that the proxy or the app may have written. */
  | "unauthorized"
  /** To the sign-in page, to a denial page, or the app's own. */
  | "redirect"
  | "denied"
  | "outage"
  | "network-error";

export const AJAX_HEADER: [string, string] = [
  "X-Requested-With",
  "XMLHttpRequest",
];

export function classify(answer: IapAnswer, config: Config): Verdict {
  const { status } = answer;
  const { isExpired } = config;
  if (answer.type === "opaqueredirect") return "redirect";
  if (
    isExpired &&
    callSafely(() => isExpired({ status, headers: answer.headers }))
  ) {
    return "expired";
  }
  if (status < 300) return "app";

  const marked = answer.headers.has("x-goog-iap-generated-response");
  if (status === 401) {
    if (isExpired) return "app";
    return marked ? "expired" : "unauthorized";
  }
  if (marked) {
    if (status < 400) return "redirect";
    return status === 403 ? "denied" : "outage";
  }
  // Across origins the marker is hidden, so these may well be IAP's.
  const failing = status === 429 || status >= 500;
  return config.crossOrigin && failing ? "outage" : "app";
}

/** Whether a request that may have reached the app can be sent again. */
export function canReplay(
  request: IapRequest,
  url: string,
  config: Config,
): boolean {
  const method = request.method.toUpperCase();
  const { headers } = request;
  if (config.canReplay) {
    // Strict, so that the promise of an async function does not pass for a yes.
    return (
      callSafely(() => config.canReplay?.({ method, url, headers })) === true
    );
  }
  return (
    isRead(request) ||
    method === "PUT" ||
    method === "DELETE" ||
    !!headers.get("idempotency-key")
  );
}

export function isRead({ method }: IapRequest): boolean {
  return /^(GET|HEAD|OPTIONS)$/i.test(method);
}
