import { randomBytes } from "node:crypto";
import type { Deployment, Glance, Survey } from "./answers.ts";
import { mayRedirectFirst } from "./layout.ts";
import { isIap, nonceOf, refusalOf } from "./proxy.ts";
import { type Exchange, type Question, send } from "./send.ts";

const TIME_LIMIT = 10_000;
/** The `Origin` header when there is no `--from`, so that CORS headers can still be seen. Nothing is sent there. */
const SOME_ORIGIN = "https://check.invalid";

// Some proxies tell page loads from scripts by the Sec-Fetch-* headers, so we send those that a browser would.
const PAGE = {
  accept: "text/html,application/xhtml+xml,*/*;q=0.8",
  "sec-fetch-mode": "navigate",
  "sec-fetch-dest": "document",
};
const FETCH = {
  accept: "*/*",
  "sec-fetch-mode": "cors",
  "sec-fetch-dest": "empty",
};
const WORKER_UPDATE = {
  accept: "*/*",
  "service-worker": "script",
  "sec-fetch-mode": "same-origin",
  "sec-fetch-dest": "serviceworker",
};
const AJAX = { "x-requested-with": "XMLHttpRequest" };
const JSON_ONLY = { accept: "application/json" };
/** Named like IAP's cookie, so that a load balancer that looks for one passes the request on. IAP can only refuse it. */
const STALE_COOKIE = {
  cookie: "__Host-GCP_IAP_AUTH_TOKEN_0000000000000000=iap-session-check",
};

/** Sends at most twelve requests, one at a time, all to the deployment's own origin. */
export async function survey(
  deployment: Deployment,
  timeLimit = TIME_LIMIT,
): Promise<Glance | Survey> {
  const { from, probeUrl, refreshUrl } = deployment;
  const { origin, pathname } = deployment.url;
  const at = (path: string): URL => new URL(origin + path);
  const url = at(pathname);
  const unserved = at(
    `${pathname.replace(/\/$/, "")}/iap-session-check-${randomBytes(4).toString("hex")}`,
  );
  const ask = (url: URL, headers: Question["headers"], method?: string) =>
    send({ url, headers, method }, timeLimit);
  const own = { ...FETCH, ...AJAX };
  const foreign = { ...FETCH, origin: from ?? SOME_ORIGIN };

  const glance: Glance = {
    page: await ask(url, PAGE),
    unservedPage: await ask(unserved, PAGE),
    script: await ask(url, own),
    crossOrigin: await ask(url, foreign),
    json: await ask(url, { ...foreign, ...JSON_ONLY }),
  };
  const isRefused = (exchange: Exchange) => !!refusalOf(exchange, glance);
  if (![glance.page, glance.script, glance.json].some(isRefused)) return glance;

  const asApp = from ? foreign : own;
  const asProbe = { ...asApp, ...JSON_ONLY };
  const refresh = refreshUrl ?? at("/?gcp-iap-mode=DO_SESSION_REFRESH");
  const reads = {
    ...glance,
    probe: await ask(probeUrl ?? at("/favicon.ico"), asProbe),
    identity: await ask(
      at(`${probeUrl?.pathname ?? "/"}?gcp-iap-mode=IDENTITY`),
      asProbe,
    ),
    refresh: refresh.origin === origin ? await ask(refresh, PAGE) : undefined,
    preflight: await ask(
      url,
      {
        ...foreign,
        "access-control-request-method": "POST",
        "access-control-request-headers": "content-type",
      },
      "OPTIONS",
    ),
    serviceWorker:
      !from && nonceOf(glance) === "single"
        ? await ask(at("/iap-session-sw.js"), WORKER_UPDATE)
        : undefined,
    staleCookie:
      mayRedirectFirst(glance) && !isIap(glance)
        ? await ask(url, { ...own, ...STALE_COOKIE })
        : undefined,
    unservedRead: await ask(unserved, asProbe),
  };
  return isRefused(reads.unservedRead)
    ? { ...reads, write: await ask(unserved, asApp, "POST") }
    : reads;
}
