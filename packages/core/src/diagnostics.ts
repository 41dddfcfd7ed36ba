/** Tells the developer about a likely fault in the set-up. */
export type Warn = (message: string) => void;

/** Each message appears once, so that a polling app cannot flood the console. */
export function createWarn(): Warn {
  const shown = new Set<string>();
  return (message) => {
    if (!shown.has(message)) console.warn(`[iap-session] ${message}`);
    shown.add(message);
  };
}

/** Runs the app's callback. Its faults are logged, because they must not cost anyone a request. */
export function callSafely<T>(callback: () => T): T | undefined {
  try {
    const result = callback();
    if (result instanceof Promise) result.catch(console.error);
    return result;
  } catch (error) {
    console.error(error);
    return undefined;
  }
}

export const UNREADABLE_PROBE =
  "probeUrl cannot be read. Set it to a URL that answers with CORS headers and allows credentials.";
export const UNPROTECTED_PROBE =
  "probeUrl may not be behind IAP (a CDN, a service worker's cache). Set it to a URL that is.";
export const UNPROTECTED_REFRESH =
  "The sign-in window may have shown the app in place of a sign-in. Either refreshUrl is not behind IAP, or a service worker answers it from its cache. With Angular's worker, set refreshUrl to a path with a file extension.";
export const BLOCKED_COOKIES =
  "Third-party cookies may be blocked (set origin to a host on the page's site), or probeUrl may redirect, as on denial.";
export const FAILED_WRITE =
  "A write failed though the session is live. If the app redirects it to another origin, X-Requested-With makes that need a preflight: have ajaxHeader return false for it.";
export const REFUSED_REPLAY =
  "IAP refused a replayed request, though a probe had just found a session. If you set probeUrl, it must be behind IAP, on the same backend as the request.";
export const REFUSED_AUTHORIZATION =
  "IAP refuses a request that has its own Authorization header, though the session is live. Send the app's token in another header.";
export const NOT_SIGNED_OUT =
  "signOut: the session may not have ended. Try again, or go to /?gcp-iap-mode=CLEAR_LOGIN_COOKIE.";
