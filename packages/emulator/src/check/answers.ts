import type { Exchange } from "./send.ts";

/** A deployment, and the options that its app gives to `createIapSession`. */
export interface Deployment {
  url: URL;
  /** The origin of a page on another host that calls it. */
  from?: string;
  probeUrl?: URL;
  refreshUrl?: URL;
}

/** The first answers that a visitor with no session gets. If none is a refusal, the check stops with these. */
export interface Glance {
  /** A page load of the deployment's URL. */
  page: Exchange;
  /** A page load of a made-up path, which no app serves. */
  unservedPage: Exchange;
  /** A GET of the URL, as the adapters send it from a page on the same origin. */
  script: Exchange;
  /** A GET of the URL, as the adapters send it from a page on another origin. */
  crossOrigin: Exchange;
  /** Like `crossOrigin`, but it accepts only JSON. */
  json: Exchange;
}

/** All the answers, from a deployment that has a proxy in front. */
export interface Survey extends Glance {
  /** A GET of `probeUrl`, as the session sends it. */
  probe: Exchange;
  /** A GET with `gcp-iap-mode=IDENTITY`. */
  identity: Exchange;
  /** A page load of `refreshUrl`. Unset if that is on another origin. */
  refresh?: Exchange;
  preflight: Exchange;
  /** The browser's check for an update of our service worker. It is sent only where a refusal of it could spoil a sign-in. */
  serviceWorker?: Exchange;
  /** A script's GET with a made-up session cookie. It is sent only where a load balancer may keep requests with no cookie from IAP. */
  staleCookie?: Exchange;
  /** A GET of the made-up path that accepts only JSON. */
  unservedRead: Exchange;
  /** An empty POST to the made-up path. It is sent only if `unservedRead` was refused. */
  write?: Exchange;
}
