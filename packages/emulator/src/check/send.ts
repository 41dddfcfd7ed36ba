import { once } from "node:events";
import http, { type IncomingMessage } from "node:http";
import https from "node:https";
import { MARKER_HEADER } from "../reply.ts";
import { metNoTls } from "../target.ts";

/** How long to wait for the text of an answer that IAP wrote, once its headers have come. */
const TEXT_TIME_LIMIT = 1000;

/** How IAP's texts begin, for those that tell something of its set-up. */
const knownTexts = {
  google: "Invalid IAP credentials",
  "identity-platform": "Invalid GCIP ID token",
  "no-oauth-client": "Empty Google Account OAuth client ID",
};
type KnownText = keyof typeof knownTexts;

/** A request and what we learned from its answer, with nothing in it that could be secret. */
export interface Exchange {
  method: string;
  path: string;
  status: number;
  /** It has the header with which IAP marks its own answers. */
  marked: boolean;
  /** Which of IAP's known texts the body starts with, if any. The body itself is never kept. */
  text?: KnownText;
  /** Where it redirects to, without the query. */
  location?: string;
  /** Its CORS headers let the request's `Origin` read it, with credentials. Unset if the request had no `Origin`. */
  readable?: boolean;
  /** Only for comparing, and never printed: a nonce can be part of a name. */
  cookieNames: string[];
}

export interface Question {
  method?: string;
  url: URL;
  headers: Record<string, string>;
}

/** Sends one request with no body, and follows no redirect. Rejects with a one-line reason. */
export async function send(
  { method = "GET", url, headers }: Question,
  timeLimit: number,
): Promise<Exchange> {
  const signal = AbortSignal.timeout(timeLimit);
  // Not fetch, which would put its own Sec-Fetch-Mode on a page load.
  const request = (url.protocol === "https:" ? https : http).request(url, {
    method,
    headers: { "user-agent": "iap-emulator-check", ...headers },
    maxHeaderSize: 65_536,
    signal,
  });
  // An error can still come after the headers, as when the body is malformed.
  request.on("error", () => {});
  let response: IncomingMessage;
  try {
    [response] = await once(request.end(), "response", { signal });
  } catch (cause) {
    const reason = signal.aborted
      ? `${url.origin} did not answer within ${timeLimit / 1000} s.`
      : explain(url, cause as NodeJS.ErrnoException);
    throw new Error(reason, { cause });
  }
  const answered = response.headers;
  const marked = MARKER_HEADER in answered;
  // Any other body tells us nothing, and may never end.
  const text = marked ? await recogniseText(response) : undefined;
  response.destroy();

  return {
    method,
    path: url.pathname,
    status: response.statusCode ?? 0,
    marked,
    text,
    location: destinationOf(response, url),
    readable: headers.origin
      ? answered["access-control-allow-origin"] === headers.origin &&
        answered["access-control-allow-credentials"] === "true"
      : undefined,
    cookieNames: (answered["set-cookie"] ?? []).map((cookie) =>
      cookie.replace(/=.*/, ""),
    ),
  };
}

async function recogniseText(
  response: IncomingMessage,
): Promise<KnownText | undefined> {
  const timer = setTimeout(() => response.destroy(), TEXT_TIME_LIMIT);
  let start = "";
  try {
    for await (const chunk of response) {
      start += chunk;
      // That is longer than any of the known texts.
      if (start.length > 100) break;
    }
  } catch {
    // The body was cut short, and what has come may still be enough.
  }
  clearTimeout(timer);
  return (Object.keys(knownTexts) as KnownText[]).find((name) =>
    start.startsWith(knownTexts[name]),
  );
}

function destinationOf(
  { statusCode = 0, headers: { location } }: IncomingMessage,
  from: URL,
): string | undefined {
  const redirects = statusCode >= 300 && statusCode < 400;
  if (!redirects || !location || !URL.canParse(location, from))
    return undefined;
  return withoutSecrets(new URL(location, from));
}

/** Drops the query, and also what follows a semicolon in the path, where some servers put a session's ID. */
export function withoutSecrets({ origin, pathname }: URL): string {
  return origin + pathname.replace(/;.*/, "");
}

function explain(url: URL, error: NodeJS.ErrnoException): string {
  const { code = "" } = error;
  if (code === "ECONNREFUSED") return `Nothing answers at ${url.origin}.`;
  if (code === "ENOTFOUND" || code === "EAI_AGAIN") {
    return `No address was found for ${url.hostname}.`;
  }
  if (metNoTls(error)) {
    return `${url.host} does not use TLS. Try http://${url.host}.`;
  }
  if (/CERT|UNABLE_TO_VERIFY/.test(code)) {
    return `The certificate of ${url.host} is not accepted (${code}). If your own authority signed it, set NODE_EXTRA_CA_CERTS.`;
  }
  return `${url.origin} gave no HTTP answer (${code || error.name}).`;
}
