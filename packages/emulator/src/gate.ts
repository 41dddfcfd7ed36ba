import type { Admission } from "./admission.ts";
import { protectedPrefixOf } from "./backends.ts";
import { readBearer } from "./bearer.ts";
import { identityOf } from "./identity.ts";
import { deniedPage, escapeHtml, keepAlivePage } from "./pages.ts";
import { SIGN_IN_PATH } from "./paths.ts";
import {
  iapReply,
  type Reply,
  textReply,
  type Visit,
  withoutMode,
} from "./reply.ts";
import { hasSessionCookie, type Session, type Sessions } from "./sessions.ts";
import type { SignIn } from "./sign-in.ts";
import { testTypes } from "./test-types.ts";

const KEEP_ALIVE_SECONDS = 45 * 60;
/** IAP answers these modes even on a public path. Otherwise nobody could sign in or out on such a path. */
const SIGN_IN_MODES = [
  "AUTHENTICATING",
  "FORCE_LOGIN",
  "CLEAR_LOGIN_COOKIE",
  "GCIP_SIGNOUT",
];

/** Makes the function that decides what IAP does with a request to a protected host. */
export function createGate(
  sessions: Sessions,
  signIn: SignIn,
  idOf: (account: string) => string,
): (visit: Visit) => Reply | Admission {
  function refuse(visit: Visit, status: 401 | 302, note: string): Reply {
    const body = refusalText(visit, noSessionText(visit));
    return status === 302
      ? { ...signIn.begin(visit, body), note: `${note}, sent to sign in` }
      : { ...iapReply(visit, 401, body), note };
  }

  function deny(visit: Visit, account: string, bearer: boolean): Reply {
    const text = `IAP emulator: Access denied. For user ${escapeHtml(account)}.`;
    const denial = { account, switchUrl: switchAccountUrl(visit) };
    const reply =
      visit.settings.denial === 302
        ? iapReply(visit, 302, "", { location: signIn.deniedUrl(denial) })
        : iapReply(visit, 403, bearer ? text : deniedPage(denial));
    return { ...reply, note: `${account} has no access` };
  }

  function nameAccount(visit: Visit, account: string): Reply {
    const identity = identityOf(
      account,
      idOf(account),
      visit.settings.provider,
    );
    return iapReply(visit, 200, JSON.stringify(identity), {
      "content-type": "application/json",
    });
  }

  function checkCaller(visit: Visit, mode: string): Reply | Admission {
    const { settings } = visit;
    const session = sessions.find(visit);
    const caller = session ? { account: session.account } : readBearer(visit);
    if (!caller) {
      const note = "no session";
      return mode === "IDENTITY" && settings.signedOutIdentity === 200
        ? { ...iapReply(visit, 200, "Not signed in."), note }
        : refuse(visit, refusalStatus(visit), note);
    }
    if ("problem" in caller) {
      const note = caller.problem;
      return { ...iapReply(visit, 401, refusalText(visit, note)), note };
    }

    // Before the check of access, since IAP also names an account that has none.
    if (mode === "IDENTITY") return nameAccount(visit, caller.account);
    if (settings.denied.includes(caller.account)) {
      return deny(visit, caller.account, !session);
    }
    switch (mode) {
      case "DO_SESSION_REFRESH":
      case "SESSION_REFRESHER":
        return session ? renew(visit, session) : caller;
      case "FORCE_LOGIN":
        return iapReply(visit, 302, "", { location: withoutMode(visit.url) });
      case "SECURE_TOKEN_TEST":
        return admitForTest(visit, caller);
      default:
        return caller;
    }
  }

  return (visit) => {
    const { method, url, headers, settings } = visit;
    const { cookieLimit, outage, preflight } = settings;
    if (cookieLimit && (headers.cookie?.length ?? 0) > cookieLimit) {
      return {
        ...textReply(431, "The Cookie header is too large."),
        note: "too many cookies",
      };
    }
    if (!protectedPrefixOf(url.pathname, settings)) return { unseen: true };
    const mode = readMode(visit, signIn);
    if (
      settings.publicPaths.includes(url.pathname) &&
      !SIGN_IN_MODES.includes(mode)
    ) {
      return {};
    }
    if (outage) {
      return {
        ...iapReply(visit, outage, "IAP is unavailable."),
        note: "outage",
      };
    }
    if (method === "OPTIONS" && headers["access-control-request-method"]) {
      return preflight === "forward"
        ? {}
        : refuse(visit, preflight, "a preflight has no session");
    }
    if (mode === "AUTHENTICATING") return signIn.complete(visit);
    if (mode === "GCIP_SIGNOUT") return signIn.signOut(visit, "forget");
    if (mode === "CLEAR_LOGIN_COOKIE") {
      // Identity Platform keeps its own session, and signs the same account straight back in.
      const forgets = settings.provider === "google";
      return signIn.signOut(visit, forgets ? "forget" : "remember");
    }
    return checkCaller(visit, mode);
  };
}

/** The request's `gcp-iap-mode`, or "" if the proxy that we play would ignore it. */
function readMode(visit: Visit, signIn: SignIn): string {
  const { url, settings } = visit;
  const mode = url.searchParams.get("gcp-iap-mode") ?? "";
  // Another proxy knows none of IAP's modes, but the emulator's sign-in always ends with this one.
  // It can stay in a page's URL after the sign-in, and then means nothing.
  if (mode === "AUTHENTICATING") return signIn.isUnderWay(visit) ? mode : "";
  if (mode === "GCIP_SIGNOUT" && settings.provider === "google") return "";
  return settings.proxy === "iap" ? mode : "";
}

function switchAccountUrl({ url, settings }: Visit): string {
  // Another proxy knows none of IAP's modes, but a new sign-in replaces the session.
  if (settings.proxy !== "iap") return url.origin + SIGN_IN_PATH;
  const mode =
    settings.provider === "google" ? "CLEAR_LOGIN_COOKIE" : "GCIP_SIGNOUT";
  // The root may not be behind IAP, or may have another cookie.
  const path = protectedPrefixOf(url.pathname, settings);
  return `${url.origin}${path}?gcp-iap-mode=${mode}`;
}

function noSessionText(visit: Visit): string {
  if (visit.settings.provider === "google") {
    return "Invalid IAP credentials: empty token";
  }
  return `Invalid GCIP ID token: ${hasSessionCookie(visit) ? "JWT signature is invalid" : "empty token"}`;
}

function refusalText({ settings }: Visit, iapText: string): string {
  return settings.proxy === "iap" ? iapText : "Unauthorized";
}

function refusalStatus({ method, headers, settings }: Visit): 401 | 302 {
  const ajax = headers["x-requested-with"] === "XMLHttpRequest";
  if (ajax || (method !== "GET" && method !== "HEAD")) return settings.ajax;
  return headers.accept === "application/json" ? settings.jsonGet : 302;
}

function renew(visit: Visit, session: Session): Reply {
  const { ttl } = visit.settings;
  session.renewed = Date.now();
  const seconds = Math.max(1, Math.floor((ttl * 0.75) / 1000));
  return iapReply(
    visit,
    200,
    keepAlivePage(ttl ? seconds : KEEP_ALIVE_SECONDS),
  );
}

function admitForTest(visit: Visit, caller: Admission): Reply | Admission {
  const name = "iap-secure-token-test-type";
  const wanted = visit.url.searchParams.get(name) ?? "NOT_SET";
  const test = testTypes.find((type) => type === wanted);
  if (test) return { ...caller, test };
  // If we ignored a misspelt type, the app would accept the assertion, and its verification would look broken.
  const note = `${name} must be one of ${testTypes.join(", ")}`;
  return { ...iapReply(visit, 400, `IAP emulator: ${note}.`), note };
}
