import type { IapSessionError } from "./error.ts";

/**
 * What `onEvent` hears. `expired` comes once for each expiry, and `recovered` ends it. `prompted` and `failed`
 * may come several times in between. No event holds a query, token, body or account. Members may be added.
 */
export type IapSessionEvent =
  | {
      type: "expired";
      /**
       * What showed it: a request's `refusal` (a 401, or what `isExpired` names), its `redirect`, its `network-error`,
       * or the `sign-in-page` that it ended on; or a `check` of the session's own, as for `ensure()`, a form or a lazy load.
       */
      cause:
        | "refusal"
        | "redirect"
        | "network-error"
        | "sign-in-page"
        | "check";
      /** `"iap"` once IAP's marker header or the text of its refusal has been seen. */
      proxy: "iap" | "unknown";
      /** The request that met it, if one did. `url` has no query. */
      request?: { method: string; url: string };
      /** Set if the session did not run out: the person signed out, in this tab or another. */
      signedOut?: true;
    }
  /** The person is asked to sign in, by the prompt or by the window. */
  | {
      type: "prompted";
      /** What asked first: the `window`, if it opened by itself or through `signIn()`, or else the `banner`, be it ours or the app's own. */
      by: "banner" | "window";
      /** Set if the person has just signed in to an account that has no access, or that `pinIdentity` refuses. */
      reason?: "denied" | "identity-changed";
    }
  /** A recovery gave up with `error`. It rejected this many waiting `requests`, of which this many were `writes` or forms. */
  | { type: "failed"; error: IapSessionError; requests: number; writes: number }
  | {
      type: "recovered";
      /** `elsewhere`: in another tab or session. `renewal`: through `refresh` or `token`. */
      via: "frame" | "window" | "elsewhere" | "renewal";
      /** Milliseconds since `expired`. */
      duration: number;
      /** How many requests were waiting. */
      requests: number;
    };
