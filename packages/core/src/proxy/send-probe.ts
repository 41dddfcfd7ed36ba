import type { Config } from "../config.ts";
import {
  AJAX_HEADER,
  accountIn,
  IDENTITY_PLATFORM_TEXT,
  MARKER_HEADER,
  REFUSAL_TEXT,
} from "./iap.ts";
import type { Nonces } from "./nonces.ts";
import { isMarked, type Verdict, verdictOn } from "./verdict.ts";

/** A probe's time limit doubles whenever one runs into it, since the app may always be that slow. */
const FIRST_TIME_LIMIT = 5000;
const LAST_TIME_LIMIT = 20_000;
/** What servers answer to a Cookie header that is too large, before any proxy has read it. */
const OVERSIZED = [400, 413, 431];

/**
 * Lets a session know its probes when the app has made an adapter the global `fetch`.
 * A fragment survives any wrapper and never goes on the wire.
 */
export const PROBE_MARK = "#iap-session-probe";

/** The token that a session sends in place of cookies. */
export interface Bearer {
  /** The `Authorization` value to send. */
  authorization(): string | undefined;
  /** Whether the token is meant for `url`. */
  opens(url: string): boolean;
}

export interface SenderParts {
  config: Config;
  nonces: Nonces;
  token: Bearer | undefined;
}

export interface Reply {
  verdict: Verdict;
  /** Unset if no answer came. */
  response?: Response;
  /** Why the verdict is `outage`, if the cause may be the app's: no answer in time, or a refusal of the Cookie header's size. */
  trouble?: "slow" | "oversized";
  /** The marker or the text shows that IAP wrote this answer. */
  fromIap?: boolean;
  /** The text shows that IAP signs people in through Identity Platform. */
  fromIdentityPlatform?: boolean;
  /** Whom an answer from `gcp-iap-mode=IDENTITY` names. */
  account?: string | undefined;
}

/**
 * - `script` asks for JSON, which makes a 401 likelier than a redirect and needs no preflight.
 * - `follow` does the same, and follows redirects.
 * - `navigation` asks for HTML, to draw a redirect.
 * - `cookieless` is `script` without credentials.
 * - `anonymous` asks for HTML without credentials, and follows redirects, which thus leave no cookie.
 * - `no-cors` also goes without credentials, and only tells whether the server is there.
 */
export type ProbeStyle =
  "script" | "follow" | "navigation" | "cookieless" | "anonymous" | "no-cors";

/** Unlike `fromIap`, this counts a success too, since IAP answers its modes with one. */
export function isWrittenByIap({ fromIap, account, response }: Reply): boolean {
  return !!(fromIap || account || response?.headers?.has(MARKER_HEADER));
}

/** Whether the body of a 401 is IAP's. Notes in `reply` if it is Identity Platform's. */
async function readRefusal(reply: Reply, response: Response): Promise<boolean> {
  const text = await response.text();
  reply.fromIdentityPlatform = text.startsWith(IDENTITY_PLATFORM_TEXT);
  return REFUSAL_TEXT.test(text);
}

/** Makes the function that sends one probe request. It never rejects, and never causes a preflight. */
export function createProbeSender({
  config,
  nonces,
  token,
}: SenderParts): (
  stop: AbortSignal,
  url: string,
  style: ProbeStyle,
) => Promise<Reply> {
  let timeLimit = FIRST_TIME_LIMIT;

  function describe(style: ProbeStyle): RequestInit {
    if (style === "no-cors") return { mode: style, credentials: "omit" };
    const json = style !== "navigation" && style !== "anonymous";
    const headers = [["Accept", json ? "application/json" : "text/html"]];
    // An anonymous probe must be redirected if any request of the app's could be, so it has our header only if they all do.
    const ajax = style !== "anonymous" || config.ajaxHeader === true;
    if (ajax && !config.crossOrigin) headers.push(AJAX_HEADER);
    const init = { headers: headers as HeadersInit };
    if (style === "anonymous") return { ...init, credentials: "omit" };
    if (style === "cookieless")
      return { ...init, redirect: "manual", credentials: "omit" };
    const bearer = token?.authorization();
    if (bearer) headers.push(["Authorization", bearer]);
    const redirect = style === "follow" ? style : "manual";
    return { ...init, redirect, credentials: "include" };
  }

  async function read(response: Response, url: string): Promise<Reply> {
    const { status } = response;
    const verdict = verdictOn(response, config, url);
    const reply: Reply = { verdict, response, fromIap: isMarked(response) };
    if (verdict === "unauthorized" && config.crossOrigin) {
      if (await readRefusal(reply, response))
        return { ...reply, verdict: "expired", fromIap: true };
    } else if (status === 401 && reply.fromIap) {
      // The marker has settled the verdict, so a body that breaks off changes nothing.
      await readRefusal(reply, response).catch(() => {});
    } else if (response.ok && url.endsWith("=IDENTITY")) {
      reply.account = accountIn(await response.text());
    } else response.body?.cancel().catch(() => {});

    if (verdict !== "app") return reply;
    if (OVERSIZED.includes(status))
      return { verdict: "outage", trouble: "oversized" };
    // Outside a browser, a redirect is not hidden.
    return status >= 300 && status < 400 ? { verdict: "redirect" } : reply;
  }

  return async (stop, url, style) => {
    if (stop.aborted) return { verdict: "outage" };
    const controller = new AbortController();
    const { signal } = controller;
    const abort = (): void => controller.abort();
    const timer = setTimeout(abort, timeLimit);
    stop.addEventListener("abort", abort);

    let reply: Reply;
    try {
      const init = { ...describe(style), cache: "no-store" as const, signal };
      reply = await read(await fetch(new URL(PROBE_MARK, url).href, init), url);
    } catch {
      reply = { verdict: signal.aborted ? "outage" : "network-error" };
      if (signal.aborted && !stop.aborted) {
        reply.trouble = "slow";
        timeLimit = Math.min(2 * timeLimit, LAST_TIME_LIMIT);
      }
    }
    clearTimeout(timer);
    stop.removeEventListener("abort", abort);

    // Across origins, a redirect without CORS headers looks like a network error.
    if (
      reply.verdict === "redirect" ||
      (reply.verdict === "network-error" && config.crossOrigin)
    ) {
      nonces.note();
    }
    return reply;
  };
}
