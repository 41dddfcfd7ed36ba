import type { Config } from "../config.ts";
import { modeUrl } from "./iap.ts";
import type { Knowledge } from "./knowledge.ts";

/** The query parameter that makes a URL new to the HTTP cache. */
export const CACHE_BUSTER = "iap-session=";

export function uncached(href: string): string {
  const url = new URL(href);
  const value = Math.random().toString(36).slice(2);
  url.search += `${url.search && "&"}${CACHE_BUSTER}${value}`;
  return url.href;
}

/** A path that no app serves. */
export function unservedUrl({ origin }: Config): string {
  return `${origin}/iap-session-probe`;
}

/** The path likeliest to be behind the proxy: a probeUrl that the developer has chosen, or else the root. */
export function protectedUrl(config: Config): string {
  return config.hasOwnProbeUrl ? config.probeUrl : `${config.origin}/`;
}

/** The app's own `refreshUrl`, or the default, which moves to a refused path if the root does not serve that. */
export function refreshUrlOf(
  config: Config,
  { signInPath }: Knowledge,
): string {
  return signInPath && !config.hasOwnRefreshUrl
    ? modeUrl(signInPath, "DO_SESSION_REFRESH")
    : config.refreshUrl;
}

export function signInUrl(config: Config, knowledge: Knowledge): string {
  const refreshUrl = refreshUrlOf(config, knowledge);
  // Behind another proxy this is a page of the app's, which the browser might take from its cache, and so start no sign-in.
  const mayBeCached = config.hasOwnRefreshUrl || !knowledge.isIap;
  return mayBeCached && ownUrl(config, refreshUrl)
    ? uncached(refreshUrl)
    : refreshUrl;
}

/** The page's own URL, if there is a page on the session's origin, and it is not the root. */
export function pageUrl(config: Config): string | undefined {
  const url = ownUrl(config, globalThis.document?.URL ?? config.origin);
  return url && pathOf(url) !== "/" ? url : undefined;
}

/** `refreshUrl`, or the root if that is on another origin. */
export function ownRefreshUrl(config: Config, knowledge: Knowledge): string {
  return ownUrl(config, refreshUrlOf(config, knowledge)) ?? config.origin;
}

/** The window ends on this URL's path, so it should be a page, which `probeUrl` need not be. */
export function switchAccountUrl(config: Config, knowledge: Knowledge): string {
  const mode = knowledge.isIdentityPlatform
    ? "GCIP_SIGNOUT"
    : "CLEAR_LOGIN_COOKIE";
  return modeUrl(ownRefreshUrl(config, knowledge), mode);
}

/** The absolute form of `url` if it is on the session's origin. */
export function ownUrl({ origin }: Config, url: string): string | undefined {
  if (url.startsWith(origin) && url[origin.length] === "/") return url;
  try {
    const base = globalThis.document?.baseURI ?? globalThis.location?.href;
    const { protocol, host, href } = new URL(url, base);
    // Not the URL's `origin`, which a blob: URL shares with its page.
    return `${protocol}//${host}` === origin ? href : undefined;
  } catch {
    return undefined;
  }
}

/** Two requests are compared by this, because axios adds the query after its adapter has described a request. */
export function pathOf(url: string): string {
  return new URL(url).pathname;
}

/** Without the query, and without path segments that look like IDs: /orders/17 is like /orders/18. */
export function patternOf(url: string): string {
  const { origin, pathname } = new URL(url);
  return origin + pathname.replace(/[^/]*\d[^/]*/g, "*");
}

/** The origin and the first path segment. The steps of a sign-in tend to share them, and so do the paths of one backend. */
export function sectionOf(url: string): string {
  return url.split(/[/?#]/, 4).join("/");
}
