import type { Config } from "../config.ts";
import { callSafely } from "../diagnostics.ts";
import { MARKER_HEADER } from "./iap.ts";

/**
 * A response, as an adapter describes it to `exchange.judge()`. A `Response` fits.
 * Only `status` and `type` are read for a success, so the rest may be getters.
 */
export interface IapAnswer {
  readonly status: number;
  readonly headers: Headers;
  /** `"opaqueredirect"` for a redirect that the browser hides. */
  readonly type?: ResponseType | undefined;
  /** Whether a redirect was followed, in which case `url` says where to. */
  readonly redirected?: boolean | undefined;
  readonly url?: string | undefined;
}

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

export function verdictOn(answer: IapAnswer, config: Config): Verdict {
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

  const marked = answer.headers.has(MARKER_HEADER);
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
