import type { IapExtraPromptTexts, IapPromptTexts } from "./prompt-texts.ts";
import type { IapSessionEvent } from "./session-event.ts";

/** The options of `createIapSession`. A browser app behind IAP needs none. */
export interface IapSessionOptions {
  /**
   * The protected origin. The session ignores requests to any other.
   * Default: the origin of the page or worker. On a server there is no default: with `token` or `refresh` you must set
   * it, and otherwise a session without it does nothing.
   */
  origin?: string | URL | undefined;
  /**
   * What the sign-in window opens: an http(s) URL, absolute or relative to `origin`.
   * @default "/?gcp-iap-mode=DO_SESSION_REFRESH"
   */
  refreshUrl?: string | URL | undefined;
  /**
   * A cheap URL on `origin`, behind IAP, that the page can read when signed in. Any status from the app counts.
   * @default "/favicon.ico"
   */
  probeUrl?: string | URL | undefined;
  /**
   * How long requests wait for one recovery, in milliseconds. It starts anew when the person opens the window,
   * with each write that follows their input, and with any request that is made in a click's handler.
   * @default 300_000
   */
  timeout?: number | undefined;
  /**
   * For apps with a client-side router, which takes a failed request for a failed page. Requests wait until the person
   * has signed in: `timeout` does not apply, the prompt has no Dismiss, and a wrong account changes only the prompt.
   * The app can still end the wait, by `cancel()`, `signOut()`, `dispose()` or an abort. `maxWaiting` still
   * applies, and a failing `refresh` or `token` still rejects.
   * @default false
   */
  keepWaiting?: boolean | undefined;
  /**
   * Hears why the session expired and how it came back, for logs and monitoring.
   * @example
   * createIapSession({ onEvent: console.debug });
   */
  onEvent?: ((event: IapSessionEvent) => void) | undefined;
  /**
   * Called whenever the number of writes and forms that wait changes, in any session of the page for this origin.
   * It is for a prompt or a guard of your own. The number begins at 0.
   */
  onWaitingWrites?: ((count: number) => void) | undefined;
  /**
   * The built-in prompt: `false` to show your own, or an object to change its words.
   * @default true
   */
  prompt?: boolean | (IapPromptTexts & IapExtraPromptTexts) | undefined;
  /**
   * Open the window at once while the user's click or Enter still counts, unless they are typing.
   * @default true
   */
  autoOpen?: boolean | undefined;
  /**
   * Try to sign in through a hidden frame before asking.
   * @default true
   */
  silent?: boolean | undefined;
  /**
   * Leave the window on IAP's page, which keeps renewing the session, and reuse it at the next expiry.
   * @default false
   */
  keepWindowOpen?: boolean | undefined;
  /**
   * Send `X-Requested-With`, which makes IAP answer 401 in place of a redirect.
   * A function decides for each request: return `false` for a write that the app redirects to another origin.
   * Default: `true`, except across origins, where it would force a preflight.
   */
  ajaxHeader?:
    | boolean
    | ((request: { method: string; url: string }) => boolean)
    | undefined;
  /**
   * Replaces the test for an expired session, on the answers to requests and probes alike.
   * Return `true`, at once, only for answers that the proxy wrote: unless it was `redirected`, such a request is
   * sent again, whatever its method. `url` is the final one.
   */
  isExpired?:
    | ((answer: {
        status: number;
        headers: Headers;
        url: string;
        redirected: boolean;
      }) => boolean)
    | undefined;
  /**
   * Whether a request that may have reached the app can be sent again.
   * Default: GET, HEAD, OPTIONS, QUERY, PUT and DELETE can, and so can any request with an `Idempotency-Key` header.
   */
  canReplay?:
    | ((request: { method: string; url: string; headers: Headers }) => boolean)
    | undefined;
  /**
   * Return `false`, at once, for a request that should not wait for a sign-in, such as a heartbeat or a log.
   * It gets our header or token, but is never held or replayed, and begins no recovery: its caller gets IAP's refusal.
   * Default: every request waits.
   * @example
   * createIapSession({ shouldWait: ({ url }) => !url.includes("/api/log") });
   */
  shouldWait?:
    | ((request: { method: string; url: string; headers: Headers }) => boolean)
    | undefined;
  /**
   * How many requests may wait at once. Beyond that, a write takes the place of the oldest read, or else of the
   * oldest write that a timer has piled up. Whichever has no place rejects with `too-many-waiting`.
   * @default 1000
   */
  maxWaiting?: number | undefined;
  /**
   * Note the account when the session is created, and send no waiting request if another one signs in.
   * @default false
   */
  pinIdentity?: boolean | undefined;
  /**
   * Replaces the frame, prompt and window. Resolving means that the session is back.
   * `signal` aborts on cancel, timeout and dispose.
   */
  refresh?:
    | ((context: { signal: AbortSignal }) => Promise<unknown>)
    | undefined;
  /**
   * Programmatic access in place of cookies: returns a bearer JWT. Called before the first request,
   * shortly before the token's `exp`, and when IAP answers 401. `signal` aborts when no request waits
   * for it any longer. Excludes `refresh` and `pinIdentity`.
   */
  token?: ((context: { signal: AbortSignal }) => Promise<string>) | undefined;
}
