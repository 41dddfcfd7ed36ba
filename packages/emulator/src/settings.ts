/** How the emulator behaves. Most switches stand for something about IAP that is not publicly known. */
export interface EmulatorSettings {
  /**
   * The `aud` of the signed `X-Goog-IAP-JWT-Assertion` header. Give the one that your app expects in production.
   * @default "/projects/0/global/backendServices/0"
   */
  audience: string;
  /**
   * `silent`: redirects only. `interactive`: a page with a button for each account. `never`: a page that leads nowhere.
   * `remembered`: the page at first and after a sign-out, and otherwise a silent sign-in as the last account chosen.
   * @default "interactive"
   */
  signIn: "silent" | "interactive" | "never" | "remembered";
  /**
   * Where the sign-in page is: on the sign-in `site`, on the `same-host` as the app, or `in-place`: at the requested
   * URL, as a 200 with the header `x-sign-in-page: true`, instead of a redirect.
   * @default "site"
   */
  signInPage: "site" | "same-host" | "in-place";
  /**
   * `each` sign-in has its own nonce cookie, or all share a `single` one, so that starting a sign-in breaks earlier ones.
   * @default "each"
   */
  nonce: "each" | "single";
  /**
   * Who can sign in. A silent sign-in takes the first.
   * @default ["user@example.com", "other@example.com"]
   */
  accounts: readonly string[];
  /**
   * Accounts that can sign in, but have no access to the app.
   * @default []
   */
  denied: readonly string[];
  /**
   * A denial is a 403, or a 302 to a page on the sign-in site.
   * @default 403
   */
  denial: 403 | 302;
  /**
   * How long a session lasts, in milliseconds. With 0, it lasts until `expire()`.
   * @default 0
   */
  ttl: number;
  /**
   * Which of IAP's own answers echo the request's Origin and allow credentials.
   * @default "all"
   */
  cors: "all" | "redirects" | "none";
  /**
   * The answer to a signed-out GET that accepts only JSON.
   * @default 401
   */
  jsonGet: 401 | 302;
  /**
   * The answer to a signed-out request with `X-Requested-With`, or with a method other than GET and HEAD.
   * @default 401
   */
  ajax: 401 | 302;
  /**
   * The answer to a preflight. `forward` passes it to the app, like IAP's `allowHttpOptions`.
   * @default 401
   */
  preflight: 401 | 302 | "forward";
  /**
   * Cross-Origin-Opener-Policy: `report-only` or `enforced` on the sign-in site, or `same-origin` on the `app`.
   * @default "report-only"
   */
  coop: "report-only" | "enforced" | "app";
  /**
   * The session cookie is `SameSite=None`, or `lax`, or `first-party`: ignored on cross-site script requests, as
   * if the browser blocked third-party cookies. `insecure` drops `Secure`, for WebKit, which refuses it without TLS.
   * @default "none"
   */
  cookie: "none" | "lax" | "first-party" | "insecure";
  /**
   * The answer to `gcp-iap-mode=IDENTITY` when signed out; 200 comes with plain text.
   * @default 401
   */
  signedOutIdentity: 401 | 200;
  /**
   * A larger Cookie header, in bytes, gets 431. With 0, there is no limit.
   * @default 0
   */
  cookieLimit: number;
  /**
   * Answer every request to the app with this status of IAP's own. With 0, there is no outage.
   * @default 0
   */
  outage: 0 | 429 | 502;
  /**
   * `generic` plays another proxy: no marker header, no IAP texts and no `gcp-iap-mode`.
   * @default "iap"
   */
  proxy: "iap" | "generic";
  /**
   * Whose accounts IAP signs in. With `identity-platform`, refusals start with `Invalid GCIP ID token`, accounts have
   * its prefix, a hidden frame cannot finish a sign-in on the sign-in site, and `GCIP_SIGNOUT` signs out.
   * @default "google"
   */
  provider: "google" | "identity-platform";
  /**
   * Paths that reach the app without a session and with no account, as if a CDN served them.
   * @default []
   */
  publicPaths: readonly string[];
}

/**
 * More settings, which go wherever those of `EmulatorSettings` do.
 * Members may be added here, and not there, so that a complete `EmulatorSettings` stays complete.
 */
export interface EmulatorExtraSettings {
  /**
   * The path prefixes that are behind IAP: `/admin` covers itself and `/admin/users`, but not `/administrator`.
   * IAP never sees other paths, so your app gets their requests with any `gcp-iap-mode` and `X-Goog-*` header in them.
   * @default ["/"]
   */
  protectedPaths?: readonly string[];
  /**
   * Path prefixes that are each a backend of their own behind IAP, with their own session cookie and sign-in.
   * They need not be in `protectedPaths`. Their requests go to the same target.
   * @default []
   */
  separateBackends?: readonly string[];
}

/** Every setting, with its value. */
export type Settings = EmulatorSettings & Required<EmulatorExtraSettings>;

/** The settings that have a fixed list of values, which we call switches. The first value is the default. */
export const choices = {
  signIn: ["interactive", "silent", "never", "remembered"],
  signInPage: ["site", "same-host", "in-place"],
  nonce: ["each", "single"],
  denial: [403, 302],
  cors: ["all", "redirects", "none"],
  jsonGet: [401, 302],
  ajax: [401, 302],
  preflight: [401, 302, "forward"],
  coop: ["report-only", "enforced", "app"],
  cookie: ["none", "lax", "first-party", "insecure"],
  signedOutIdentity: [401, 200],
  outage: [0, 429, 502],
  proxy: ["iap", "generic"],
  provider: ["google", "identity-platform"],
} as const satisfies {
  [Name in keyof EmulatorSettings]?: readonly EmulatorSettings[Name][];
};

type Switch = keyof typeof choices;

export const defaultSettings: Settings = {
  ...(Object.fromEntries(
    Object.entries(choices).map(([name, [first]]) => [name, first]),
  ) as Pick<EmulatorSettings, Switch>),
  audience: "/projects/0/global/backendServices/0",
  accounts: ["user@example.com", "other@example.com"],
  denied: [],
  publicPaths: [],
  protectedPaths: ["/"],
  separateBackends: [],
  ttl: 0,
  cookieLimit: 0,
};

/** If `value` is wrong for this setting, the words that complete "It must be". Otherwise `undefined`. */
function expectation(name: string, value: unknown): string | undefined {
  if (Object.hasOwn(choices, name)) {
    const allowed: readonly unknown[] = choices[name as Switch];
    return allowed.includes(value) ? undefined : `one of ${allowed.join(", ")}`;
  }
  if (name === "audience") {
    return isHeaderSafe(value)
      ? undefined
      : "an ASCII string without spaces, such as /projects/123/apps/my-app";
  }
  if (name === "ttl" || name === "cookieLimit") {
    return typeof value === "number" && value >= 0
      ? undefined
      : "a number, 0 or more";
  }
  if (name === "protectedPaths" || name === "separateBackends") {
    return Array.isArray(value) && value.every(isPathPrefix)
      ? undefined
      : "a list of path prefixes such as /admin, URL-encoded and with no * or query";
  }
  if (!Array.isArray(value) || !value.every(isHeaderSafe)) {
    return "a list of ASCII strings without spaces";
  }
  return name === "accounts" && value.length === 0
    ? "a list of at least one account"
    : undefined;
}

/** Requests' paths are compared as `URL` writes them, so a prefix that it would rewrite could never match. */
function isPathPrefix(value: unknown): boolean {
  return (
    typeof value === "string" &&
    /^\/[^*]*$/.test(value) &&
    new URL(`http://localhost${value}`).pathname === value
  );
}

/** Whether the value can go in an HTTP header as it is. Accounts must, since the app gets them in headers. */
export function isHeaderSafe(value: unknown): value is string {
  return typeof value === "string" && /^[!-~]+$/.test(value);
}

export function isHttpUrl(value: unknown): value is string {
  return (
    typeof value === "string" &&
    /^https?:\/\//i.test(value) &&
    URL.canParse(value)
  );
}

/** Returns the settings with `changes` applied, or throws and applies none. */
export function changeSettings(
  settings: Settings,
  changes: Partial<Settings>,
): Settings {
  if (typeof changes !== "object" || !changes || Array.isArray(changes)) {
    throw new TypeError("The settings must be an object.");
  }
  const given = Object.entries(changes).filter(
    ([, value]) => value !== undefined,
  );
  for (const [name, value] of given) {
    if (!Object.hasOwn(defaultSettings, name)) {
      throw new TypeError(`\`${name}\` is not a setting of the emulator.`);
    }
    const expected = expectation(name, value);
    if (expected) throw new TypeError(`\`${name}\` must be ${expected}.`);
  }
  return { ...settings, ...Object.fromEntries(given) };
}
