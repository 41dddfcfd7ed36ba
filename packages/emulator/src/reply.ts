import type { IncomingHttpHeaders } from "node:http";
import type { EmulatorSettings } from "./settings.ts";

/** A request, with the settings in force when it arrived. */
export interface Visit {
  method: string;
  url: URL;
  headers: IncomingHttpHeaders;
  settings: EmulatorSettings;
}

/** An answer that the emulator writes itself. */
export interface Reply {
  status: number;
  headers: Record<string, string | string[]>;
  body: string;
}

export const HTML = "text/html; charset=UTF-8";

/** An answer in IAP's name, with the marker and CORS headers that the settings call for. */
export function iapReply(
  { headers: { origin }, settings }: Visit,
  status: number,
  body: string,
  extraHeaders: Reply["headers"] = {},
): Reply {
  // IAP labels even its plain text as HTML.
  const headers: Reply["headers"] = { "content-type": HTML, ...extraHeaders };
  if (settings.proxy === "iap") {
    headers["x-goog-iap-generated-response"] = "true";
  }
  const { cors } = settings;
  if (origin && (cors === "all" || (cors === "redirects" && status === 302))) {
    headers["access-control-allow-origin"] = origin;
    headers["access-control-allow-credentials"] = "true";
  }
  return { status, headers, body };
}
