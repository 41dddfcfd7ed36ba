// What we know of IAP on the wire. docs/iap-assumptions.md says how sure each point is.
// The page package builds this file into its check before a form, so it imports nothing.

/** On the answers that IAP writes itself. CORS hides it across origins. */
export const MARKER_HEADER = "x-goog-iap-generated-response";

/** Makes IAP refuse with 401 in place of a redirect. */
export const AJAX_HEADER: [string, string] = [
  "X-Requested-With",
  "XMLHttpRequest",
];

/** How the body of IAP's 401 begins. "GCIP" is Identity Platform. */
export const REFUSAL_TEXT =
  /^(Invalid IAP credentials|Invalid GCIP ID token|OpenID Connect token)/;

/** How it begins only with Identity Platform. */
export const IDENTITY_PLATFORM_TEXT = "Invalid GCIP";

/** Each redirect to sign-in leaves a 45-byte nonce cookie for this many milliseconds. */
export const NONCE_LIFETIME = 600_000;

/**
 * IAP answers these itself, on any path.
 *
 * - `DO_SESSION_REFRESH` signs in, and ends on a page of IAP's own.
 * - `IDENTITY` names the signed-in account, even one without access.
 * - `CLEAR_LOGIN_COOKIE` drops the session and goes to the app, which brings up the account chooser.
 * - `GCIP_SIGNOUT` does that with Identity Platform, which would otherwise sign the same account straight back in.
 */
type Mode =
  "DO_SESSION_REFRESH" | "IDENTITY" | "CLEAR_LOGIN_COOKIE" | "GCIP_SIGNOUT";

/** Matches a URL with any of IAP's modes. */
export const HAS_MODE = /[?&]gcp-iap-mode=/;

/**
 * Matches a URL with a mode that an app may ask for. IAP itself adds `AUTHENTICATING` on the way back from a sign-in,
 * and that can stay in the page's URL, to which a form then posts.
 */
export const ASKS_FOR_MODE = /[?&]gcp-iap-mode=(?!AUTHENTICATING)/;

/** Matches a URL whose query asks IAP to end the session. */
export const SIGNS_OUT =
  /^[^#]*[?&]gcp-iap-mode=(CLEAR_LOGIN_COOKIE|GCIP_SIGNOUT)([&#]|$)/;

/** The URL's path, with the mode as its only query. */
export function modeUrl(url: string, mode: Mode): string {
  return new URL(`?gcp-iap-mode=${mode}`, url).href;
}

/** The URL without its mode, which IAP then treats like any other. */
export function withoutMode(href: string): string {
  const url = new URL(href);
  url.searchParams.delete("gcp-iap-mode");
  return url.href;
}

/** The account that the body of an answer to `IDENTITY` names. */
export function accountIn(body: string): string | undefined {
  try {
    const identity = JSON.parse(body);
    const account: unknown = identity.sub ?? identity.email;
    return typeof account === "string" ? account : undefined;
  } catch {
    return undefined;
  }
}

/** A self-signed JWT's audience is one URL, or a prefix that ends in `/*`. A client ID covers the whole app. */
export function audienceCovers(audience: string, url: string): boolean {
  if (audience.endsWith("/*")) return url.startsWith(audience.slice(0, -1));
  return url === audience || !/^https?:/.test(audience);
}
