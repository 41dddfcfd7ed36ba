// Which probes it takes to tell whether the session is live. docs/detection.md has this as a table.
import type { Config } from "../config.ts";
import { UNPROTECTED_PROBE, type Warn } from "../diagnostics.ts";
import { MARKER_HEADER, modeUrl } from "./iap.ts";
import type { Knowledge } from "./knowledge.ts";
import type { Nonces } from "./nonces.ts";
import type { ProbeStyle, Reply } from "./send-probe.ts";
import { ownUrl, protectedUrl, unservedUrl } from "./urls.ts";

/** What the verdicts on one or more probes add up to. */
export type Finding =
  | "live"
  | "expired"
  /** Across origins: the server is there, but CORS hides its answer. */
  | "unreadable"
  | "denied"
  /** An outage, or anything else that proves nothing. */
  | "unknown";

/** What is known when a check begins. Once the session is known to be `expired` it needs fewer probes, and while someone is `signing-in` it may draw no redirect. */
export type Stage = "in-doubt" | "expired" | "signing-in";

/** One task's means of asking the proxy. */
export interface Inquiry {
  config: Config;
  nonces: Nonces;
  warn: Warn;
  knowledge: Readonly<Knowledge>;
  stage: Stage;
  ask(url: string, style?: ProbeStyle): Promise<Reply>;
  /** The latest probe with credentials, on which a finding of `live` rests. */
  latest(): { url: string; reply: Reply };
  askAnonymously(): Promise<Reply>;
}

/** Asks IAP who is signed in on the path of `url`. */
export function askIdentityOn(
  { ask }: Inquiry,
  url: string,
  style?: ProbeStyle,
): Promise<Reply> {
  return ask(modeUrl(url, "IDENTITY"), style);
}

export function askIdentity(
  inquiry: Inquiry,
  style?: ProbeStyle,
): Promise<Reply> {
  return askIdentityOn(inquiry, protectedUrl(inquiry.config), style);
}

export function askRootIdentity(inquiry: Inquiry): Promise<Reply> {
  return askIdentityOn(inquiry, inquiry.config.origin);
}

/** Sends whatever further probes it takes to understand the reply from `probeUrl`. */
export async function followUp(
  inquiry: Inquiry,
  { verdict, trouble, response }: Reply,
): Promise<Finding> {
  switch (verdict) {
    case "expired":
    case "denied":
      return verdict;
    case "unauthorized":
      return followUpUnauthorized(inquiry);
    case "redirect":
      return followUpRedirect(inquiry);
    case "network-error":
      return followUpNetworkError(inquiry);
    case "outage": {
      // A slow answer may be the app's, and so may a 429 or 5xx across origins, where CORS hides IAP's marker. They are if IAP names an account.
      const mayBeApps =
        trouble === "slow" || (response && inquiry.config.crossOrigin);
      if (mayBeApps && (await askIdentity(inquiry)).account) return "live";
      // If another path gets through with the same cookies, the 400 was the app's.
      return trouble === "oversized" &&
        (await askRootIdentity(inquiry)).verdict === "app"
        ? "live"
        : "unknown";
    }
    default:
      return inquiry.knowledge.protectsProbeUrl ? "live" : crossCheck(inquiry);
  }
}

/** Asks a second path, because a probeUrl outside the proxy answers whether or not there is a session. */
async function crossCheck(inquiry: Inquiry): Promise<Finding> {
  const { config, ask, askAnonymously, warn } = inquiry;
  const root = await askRootIdentity(inquiry);
  // IAP may answer 200 to someone who is signed out, and then only another path can tell.
  const namesNobody =
    root.response?.headers?.has(MARKER_HEADER) &&
    root.verdict === "app" &&
    !root.account;
  const { verdict, trouble } = namesNobody
    ? await ask(unservedUrl(config))
    : root;
  let refused =
    verdict === "expired" ||
    (verdict === "unauthorized" && !config.crossOrigin);
  // The redirect is the app's own unless probeUrl is public and every other path redirects.
  if (verdict === "redirect" && (await askAnonymously()).verdict === "app") {
    refused = (await ask(unservedUrl(config))).verdict === "redirect";
  }
  // A slow answer is the app's. Any other failure leaves it open whether the proxy would have refused.
  const isUnanswered = verdict === "network-error" && !config.crossOrigin;
  if (isUnanswered || (verdict === "outage" && trouble !== "slow"))
    return "unknown";
  if (refused) warn(UNPROTECTED_PROBE);
  return refused ? "expired" : "live";
}

/** IAP answers IDENTITY itself, so an app that says 401 on every path has no say here. */
export async function followUpUnauthorized(inquiry: Inquiry): Promise<Finding> {
  const { crossOrigin } = inquiry.config;
  // Across origins a 401 shows no marker, so we ask for HTML, which the proxy redirects. During a sign-in that redirect could spoil it.
  const drawRedirect = crossOrigin && inquiry.stage !== "signing-in";
  const { verdict } = await askIdentity(
    inquiry,
    drawRedirect ? "navigation" : "script",
  );
  const refusal = drawRedirect ? "redirect" : "unauthorized";
  if (verdict === "expired" || verdict === refusal) return "expired";
  const unanswered = verdict === "network-error" && !crossOrigin;
  return verdict === "outage" || unanswered ? "unknown" : "live";
}

/** Script cannot see a redirect's target, so ask who is signed in, then whether every path redirects. */
async function followUpRedirect(inquiry: Inquiry): Promise<Finding> {
  const { config, nonces, ask } = inquiry;
  if (config.crossOrigin && nonces.room() !== "ample") return "expired";
  const identity = await askIdentity(inquiry);
  if (identity.verdict === "outage") return "unknown";
  if (identity.verdict !== "app") return "expired";
  const { verdict } = await ask(unservedUrl(config));
  if (verdict === "redirect")
    return identity.account ? followRedirect(inquiry) : "expired";
  if (verdict === "app" || verdict === "unauthorized") return "live";
  return verdict === "expired" || verdict === "denied" ? verdict : "unknown";
}

/** Someone is signed in and every path redirects: IAP sends them to its denial page, or the app to a page of its own. */
async function followRedirect({ config, ask }: Inquiry): Promise<Finding> {
  const { verdict, response } = await ask(unservedUrl(config), "follow");
  if (verdict === "expired" || verdict === "denied") return verdict;
  if (verdict === "outage") return "unknown";
  if (!response || !ownUrl(config, response.url)) return "denied";
  // A denial page can be read without cookies, and a page of the app's cannot.
  const isPublic =
    response.ok && (await ask(response.url, "anonymous")).verdict === "app";
  return isPublic ? "denied" : "live";
}

async function followUpNetworkError(inquiry: Inquiry): Promise<Finding> {
  const { config, stage, ask } = inquiry;
  if (!config.crossOrigin) return "unknown";
  // A recovery keeps waiting whether the server is down or its answer hidden, so it need not ask which.
  if (stage !== "in-doubt") return "unreadable";
  const { verdict } = await ask(config.probeUrl, "no-cors");
  return verdict === "app" ? "unreadable" : "unknown";
}
