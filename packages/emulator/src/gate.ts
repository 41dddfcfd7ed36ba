import { createHash } from "node:crypto";
import { deniedPage, escapeHtml, keepAlivePage } from "./pages.ts";
import { iapReply, type Reply, type Visit } from "./reply.ts";
import type { Sessions } from "./sessions.ts";
import type { SignIn } from "./sign-in.ts";
import { checkToken } from "./tokens.ts";

const KEEP_ALIVE_SECONDS = 45 * 60;

/** The request may go on to the app. */
export interface Admission {
  account?: string;
  /** The header that held the bearer token, which the app does not get. */
  credential?: string;
}

/** Makes the function that decides what IAP does with a request to a protected host. */
export function createGate(
  sessions: Sessions,
  signIn: SignIn,
): (visit: Visit) => Reply | Admission {
  function refuse(visit: Visit, status: 401 | 302): Reply {
    const body = refusalText(visit, "Invalid IAP credentials: empty token");
    return status === 302
      ? signIn.begin(visit, body)
      : iapReply(visit, 401, body);
  }

  function deny(visit: Visit, account: string, bearer: boolean): Reply {
    if (visit.settings.denial === 302) {
      return iapReply(visit, 302, "", { location: signIn.deniedUrl() });
    }
    const text = `IAP emulator: Access denied. For user ${escapeHtml(account)}.`;
    return iapReply(visit, 403, bearer ? text : deniedPage());
  }

  return (visit) => {
    const { method, url, headers, settings } = visit;
    const { cookieLimit, outage, preflight } = settings;
    if (cookieLimit && (headers.cookie?.length ?? 0) > cookieLimit) {
      return {
        status: 431,
        headers: {},
        body: "The Cookie header is too large.",
      };
    }
    if (settings.publicPaths.includes(url.pathname)) return {};
    if (outage) return iapReply(visit, outage, "IAP is unavailable.");
    if (method === "OPTIONS" && headers["access-control-request-method"]) {
      return preflight === "forward" ? {} : refuse(visit, preflight);
    }

    const requested = url.searchParams.get("gcp-iap-mode");
    if (requested === "AUTHENTICATING") return signIn.complete(visit);
    const mode = settings.proxy === "iap" ? requested : null;
    if (mode === "CLEAR_LOGIN_COOKIE") return signIn.signOut(visit);

    const session = sessions.find(visit);
    const caller = session ? { account: session.account } : readBearer(visit);
    if (!caller) {
      return mode === "IDENTITY" && settings.signedOutIdentity === 200
        ? iapReply(visit, 200, "Not signed in.")
        : refuse(visit, refusalStatus(visit));
    }
    if ("problem" in caller) {
      return iapReply(visit, 401, refusalText(visit, caller.problem));
    }

    // Answered even for an account without access.
    if (mode === "IDENTITY") return identityReply(visit, caller.account);
    if (settings.denied.includes(caller.account)) {
      return deny(visit, caller.account, !session);
    }
    if (mode === "DO_SESSION_REFRESH" && session) {
      session.renewed = Date.now();
      const seconds = Math.floor((settings.ttl * 0.75) / 1000);
      const period = settings.ttl ? Math.max(1, seconds) : KEEP_ALIVE_SECONDS;
      return iapReply(visit, 200, keepAlivePage(period));
    }
    return caller;
  };
}

function refusalText({ settings }: Visit, iapText: string): string {
  return settings.proxy === "iap" ? iapText : "Unauthorized";
}

function refusalStatus({ method, headers, settings }: Visit): 401 | 302 {
  const ajax = headers["x-requested-with"] === "XMLHttpRequest";
  if (ajax || (method !== "GET" && method !== "HEAD")) return settings.ajax;
  return headers.accept === "application/json" ? settings.jsonGet : 302;
}

/** A valid Proxy-Authorization wins, and leaves Authorization to the app. */
function readBearer({
  url,
  headers,
}: Visit): Required<Admission> | { problem: string } | undefined {
  let refusal: { problem: string } | undefined;
  for (const credential of ["proxy-authorization", "authorization"] as const) {
    const token = /^Bearer (.*)$/i.exec(headers[credential] ?? "")?.[1];
    if (token === undefined) continue;
    const checked = checkToken(token, url);
    if ("account" in checked) return { ...checked, credential };
    refusal ??= checked;
  }
  return refusal;
}

function identityReply(visit: Visit, account: string): Reply {
  const id = createHash("sha256").update(account).digest().readBigUInt64BE();
  const identity = {
    email: `accounts.google.com:${account}`,
    sub: `accounts.google.com:${id}`,
  };
  return iapReply(visit, 200, JSON.stringify(identity), {
    "content-type": "application/json",
  });
}
