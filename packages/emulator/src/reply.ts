import type { IncomingHttpHeaders } from "node:http";
import type { Settings } from "./settings.ts";

/** A request, with the settings in force when it arrived. */
export interface Visit {
  method: string;
  url: URL;
  headers: IncomingHttpHeaders;
  settings: Settings;
}

/** An answer that the emulator writes itself. */
export interface Reply {
  status: number;
  headers: Record<string, string | string[]>;
  body: string;
  /** Why the request was refused, or what it changed. The command prints it. */
  note?: string;
}

export const MARKER_HEADER = "x-goog-iap-generated-response";
export const HTML = "text/html; charset=UTF-8";

export function textReply(
  status: number,
  text: string,
  headers: Reply["headers"] = {},
): Reply {
  return {
    status,
    headers: { "content-type": "text/plain; charset=UTF-8", ...headers },
    body: text,
  };
}

/** An answer that IAP itself would write, with the marker and CORS headers that the settings call for. */
export function iapReply(
  visit: Visit,
  status: number,
  body: string,
  extraHeaders: Reply["headers"] = {},
): Reply {
  const headers: Reply["headers"] = {
    // IAP labels even its plain text as HTML.
    "content-type": HTML,
    ...corsHeaders(visit, status),
    ...extraHeaders,
  };
  if (visit.settings.proxy === "iap") {
    headers[MARKER_HEADER] = "true";
  }
  return { status, headers, body };
}

export function corsHeaders(
  { headers: { origin }, settings: { cors } }: Visit,
  status: number,
): Reply["headers"] {
  return origin && (cors === "all" || (cors === "redirects" && status === 302))
    ? {
        "access-control-allow-origin": origin,
        "access-control-allow-credentials": "true",
      }
    : {};
}

/** The URL without `gcp-iap-mode`. Not by `searchParams.delete`, which would change how the other parameters are encoded. */
export function withoutMode(url: URL): string {
  const result = new URL(url);
  result.search = url.search
    .slice(1)
    .split("&")
    .filter((pair) => !new URLSearchParams(pair).has("gcp-iap-mode"))
    .join("&");
  return result.href;
}
