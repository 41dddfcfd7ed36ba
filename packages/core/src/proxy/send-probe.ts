import type { Config } from "../config.ts";
import { AJAX_HEADER, REFUSAL_TEXT, readAccount } from "./iap.ts";
import type { Knowledge } from "./knowledge.ts";
import type { Nonces } from "./nonces.ts";
import { type Verdict, verdictOn } from "./verdict.ts";

const TIME_LIMIT = 5000;
/** What servers answer to a Cookie header that is too large, before any proxy has read it. */
const OVERSIZED = [400, 413, 431];

/**
 * Lets a session know its probes when the app has made an adapter the global `fetch`.
 * A fragment survives any wrapper and never goes on the wire.
 */
export const PROBE_MARK = "#iap-session-probe";

export interface Reply {
  verdict: Verdict;
  /** Unset if no answer came. */
  response?: Response;
  /** The server may have refused the size of the Cookie header. The verdict is then `outage`. */
  oversized?: boolean;
  /** Whom an answer from `gcp-iap-mode=IDENTITY` names. */
  account?: string | undefined;
}

/**
 * - `script` asks for JSON, which makes a 401 likelier than a redirect and needs no preflight.
 * - `page` asks for HTML, to draw a redirect.
 * - `signed-out` follows redirects without credentials, so that they leave no cookie.
 * - `no-cors` does the same, and only tells whether the server is there.
 */
export type ProbeStyle = "script" | "page" | "signed-out" | "no-cors";

export type SendProbe = (
  signal: AbortSignal,
  url: string,
  style?: ProbeStyle,
) => Promise<Reply>;

/** Makes the function that sends one probe request. It never rejects, and never causes a preflight. */
export function createProbeSender(
  config: Config,
  knowledge: Knowledge,
  nonces: Nonces,
  authorization: () => string | undefined,
): SendProbe {
  function describe(style: ProbeStyle): RequestInit {
    const accept = style === "script" ? "application/json" : "text/html";
    const headers: [string, string][] = [["Accept", accept]];
    // A signed-out probe should meet what the app's own requests would.
    if (!config.crossOrigin && (config.ajaxHeader || style !== "signed-out")) {
      headers.push(AJAX_HEADER);
    }
    if (style === "signed-out") return { headers, credentials: "omit" };
    if (style === "no-cors") return { mode: style, credentials: "omit" };
    const bearer = authorization();
    if (bearer) headers.push(["Authorization", bearer]);
    return { headers, redirect: "manual", credentials: "include" };
  }

  async function read(response: Response, url: string): Promise<Reply> {
    const { status } = response;
    const reply: Reply = {
      verdict: verdictOn(response, config, knowledge, url),
      response,
    };
    if (reply.verdict === "unauthorized" && config.crossOrigin) {
      if (REFUSAL_TEXT.test(await response.text())) {
        knowledge.isIap = true;
        reply.verdict = "expired";
      }
    } else if (response.ok && url === config.identityUrl) {
      reply.account = await readAccount(response);
    } else response.body?.cancel().catch(() => {});

    if (reply.verdict !== "app") return reply;
    if (OVERSIZED.includes(status))
      return { verdict: "outage", oversized: true };
    // Outside a browser, a redirect is not hidden.
    return status >= 300 && status < 400 ? { verdict: "redirect" } : reply;
  }

  return async (stop, url, style = "script") => {
    if (stop.aborted) return { verdict: "outage" };
    const controller = new AbortController();
    const { signal } = controller;
    const abort = (): void => controller.abort();
    const timer = setTimeout(abort, TIME_LIMIT);
    stop.addEventListener("abort", abort);

    let reply: Reply;
    try {
      const init: RequestInit = {
        ...describe(style),
        cache: "no-store",
        signal,
      };
      reply = await read(await fetch(new URL(PROBE_MARK, url).href, init), url);
    } catch {
      reply = { verdict: signal.aborted ? "outage" : "network-error" };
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
