import type { Config } from "../config.ts";
import { AJAX_HEADER, REFUSAL_TEXT, readAccount } from "./iap.ts";
import type { Nonces } from "./nonces.ts";
import { type Verdict, verdictOn } from "./verdict.ts";

const TIME_LIMIT = 5000;

/**
 * Lets a session know its probes when the app has made an adapter the global `fetch`.
 * A fragment survives any wrapper and never goes on the wire.
 */
export const PROBE_MARK = "#iap-session-probe";

export interface Reply {
  verdict: Verdict;
  /** Whom an answer from `gcp-iap-mode=IDENTITY` names. */
  account?: string | undefined;
}

export type SendProbe = (
  url: string,
  style?: "script" | "page" | "no-cors",
) => Promise<Reply>;

/** Makes the function that sends one probe request. It never rejects, and never causes a preflight. */
export function createProbeSender(
  config: Config,
  nonces: Nonces,
  authorization: () => string | undefined,
  disposed: AbortSignal,
): SendProbe {
  return async (url, style = "script") => {
    if (disposed.aborted) return { verdict: "outage" };
    const controller = new AbortController();
    const abort = (): void => controller.abort();
    const timer = setTimeout(abort, TIME_LIMIT);
    disposed.addEventListener("abort", abort);

    const bearer = authorization();
    const headers: [string, string][] = [
      // Asking for JSON makes a 401 likelier than a redirect, and needs no preflight.
      ["Accept", style === "page" ? "text/html" : "application/json"],
    ];
    if (!config.crossOrigin) headers.push(AJAX_HEADER);
    if (bearer) headers.push(["Authorization", bearer]);

    let reply: Reply;
    try {
      const response = await fetch(new URL(PROBE_MARK, url).href, {
        headers,
        cache: "no-store",
        signal: controller.signal,
        // no-cors must follow redirects; without credentials, they leave no cookie.
        ...(style === "no-cors"
          ? { mode: "no-cors", credentials: "omit" }
          : { redirect: "manual", credentials: "include" }),
      });
      reply = await read(response, url, config);
    } catch {
      reply = {
        verdict: controller.signal.aborted ? "outage" : "network-error",
      };
    }
    clearTimeout(timer);
    disposed.removeEventListener("abort", abort);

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

async function read(
  response: Response,
  url: string,
  config: Config,
): Promise<Reply> {
  const verdict = verdictOn(response, config);
  if (verdict === "unauthorized" && config.crossOrigin) {
    const fromIap = REFUSAL_TEXT.test(await response.text());
    return { verdict: fromIap ? "expired" : verdict };
  }
  if (response.ok && url === config.identityUrl) {
    return { verdict, account: await readAccount(response) };
  }
  response.body?.cancel().catch(() => {});
  return { verdict };
}
