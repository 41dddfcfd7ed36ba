import { frontPath } from "./backends.ts";
import { chooserPage, type Denial, deniedPage, stuckPage } from "./pages.ts";
import { SIGN_IN_PATH } from "./paths.ts";
import {
  corsHeaders,
  HTML,
  iapReply,
  type Reply,
  type Visit,
  withoutMode,
} from "./reply.ts";
import {
  randomId,
  readCookies,
  type Sessions,
  secureAttribute,
} from "./sessions.ts";

const NONCE_SECONDS = 600;

/** The round trip from the protected host to the sign-in page and back. */
export interface SignIn {
  /** On the protected host: sends the browser to sign in, with a nonce cookie. */
  begin(visit: Visit, body: string): Reply;
  /** Answers any request to the sign-in site. */
  serveSite(visit: Visit): Reply;
  /** The sign-in page of `signInPage: "same-host"`. */
  serveSameHost(visit: Visit): Reply;
  /** Whether the request's `state` names a sign-in that has begun, and is not complete. */
  isUnderWay(visit: Visit): boolean;
  /** Back on the path that began it, with `gcp-iap-mode=AUTHENTICATING`: checks the nonce cookie, and starts the session. */
  complete(visit: Visit): Reply;
  /** Ends the session. If the sign-in site is to `forget` the account, a `remembered` sign-in shows the chooser again. */
  signOut(visit: Visit, account: "forget" | "remember"): Reply;
  /** The URL of the page on the sign-in site that tells of this denial. */
  deniedUrl(denial: Denial): string;
}

interface Attempt {
  nonce: string;
  /** The URL to return to. It is kept here and not in a parameter, so that no link can redirect to a URL of its choice. */
  from: URL;
  began: number;
}

export function createSignIn(sessions: Sessions, site: () => string): SignIn {
  const attempts = new Map<string, Attempt>();
  /** For `signIn: "remembered"`. A cookie on the sign-in site would not do, since a hidden frame would not send it. */
  let lastAccount: string | undefined;
  /** Their page's URL has only an index into these, so that no link can make it lead to a URL of its choice. */
  const denials: Denial[] = [];

  function startAttempt(from: URL): Attempt {
    for (const { nonce, began } of attempts.values()) {
      if (began > Date.now() - NONCE_SECONDS * 1000) break;
      attempts.delete(nonce);
    }
    const attempt = { nonce: randomId(), from, began: Date.now() };
    attempts.set(attempt.nonce, attempt);
    return attempt;
  }

  function findAttempt({ url }: Visit): Attempt | undefined {
    return attempts.get(url.searchParams.get("state") ?? "");
  }

  /** The account to sign in without showing the chooser, if the `signIn` setting gives one. */
  function knownAccount({ settings }: Visit): string | undefined {
    if (settings.signIn === "silent") return settings.accounts[0];
    return settings.signIn === "remembered"
      ? settings.accounts.find((account) => account === lastAccount)
      : undefined;
  }

  function pageOrRedirect(visit: Visit, attempt: Attempt): Reply {
    const account = knownAccount(visit);
    return account
      ? siteReply(visit, 302, "", { location: callbackUrl(attempt, account) })
      : siteReply(visit, 200, signInPage(visit, attempt));
  }

  function pageInPlace(visit: Visit, attempt: Attempt): Reply {
    const account = knownAccount(visit);
    const reply = siteReply(visit, 200, signInPage(visit, attempt, account), {
      // This page takes the place of a 302, so it gets the CORS headers that the 302 would have had.
      ...corsHeaders(visit, 302),
      "access-control-expose-headers": "x-sign-in-page",
      "x-sign-in-page": "true",
      "cache-control": "no-store",
      "set-cookie": setNonce(visit, attempt, NONCE_SECONDS),
    });
    // A silent sign-in by redirects can finish in a hidden frame, so this page must be allowed in one too.
    if (account) delete reply.headers["x-frame-options"];
    return reply;
  }

  return {
    deniedUrl(denial) {
      const known = denials.findIndex(
        ({ account, switchUrl }) =>
          account === denial.account && switchUrl === denial.switchUrl,
      );
      const index = known < 0 ? denials.push(denial) - 1 : known;
      return `${site()}/denied?denial=${index}`;
    },

    begin(visit, body) {
      const attempt = startAttempt(visit.url);
      const { signInPage } = visit.settings;
      if (signInPage === "in-place") return pageInPlace(visit, attempt);
      return iapReply(visit, 302, body, {
        location:
          signInPage === "same-host"
            ? `${visit.url.origin}${SIGN_IN_PATH}?state=${attempt.nonce}`
            : `${site()}/o/oauth2/v2/auth?response_type=code&scope=openid+email&state=${attempt.nonce}`,
        "set-cookie": setNonce(visit, attempt, NONCE_SECONDS),
      });
    },

    serveSite(visit) {
      if (visit.url.pathname === "/denied") {
        const index = Number(visit.url.searchParams.get("denial") ?? -1);
        return siteReply(visit, 200, deniedPage(denials[index]));
      }
      const attempt = findAttempt(visit);
      if (!attempt) {
        return siteReply(visit, 400, "No such sign-in. Start from the app.");
      }
      if (visit.settings.provider === "google") {
        return pageOrRedirect(visit, attempt);
      }
      // Identity Platform always shows a page, even when it needs no input, and so a hidden frame cannot finish.
      const page = signInPage(visit, attempt, knownAccount(visit));
      return siteReply(visit, 200, page);
    },

    serveSameHost(visit) {
      const known = findAttempt(visit);
      // If someone opens this page directly, no sign-in has begun. Begin one that ends on the app's front page.
      const attempt =
        known ??
        startAttempt(new URL(visit.url.origin + frontPath(visit.settings)));
      const reply = pageOrRedirect(visit, attempt);
      if (!known) {
        reply.headers["set-cookie"] = setNonce(visit, attempt, NONCE_SECONDS);
      }
      return reply;
    },

    isUnderWay: (visit) => findAttempt(visit) !== undefined,

    complete(visit) {
      const { url, settings } = visit;
      const attempt = findAttempt(visit);
      const account = url.searchParams.get("account") ?? "";
      if (
        attempt?.from.origin !== url.origin ||
        !settings.accounts.includes(account) ||
        !readCookies(visit).includes(nonceCookie(visit, attempt))
      ) {
        const text = "There was a problem with your request. Error code 9";
        return {
          ...iapReply(visit, 400, text),
          note: "sign-in failed: its nonce cookie is gone, or its link is out of date",
        };
      }
      attempts.delete(attempt.nonce);
      lastAccount = account;
      const reply = iapReply(visit, 302, "", {
        location: attempt.from.href,
        "set-cookie": [
          sessions.create(
            url.hostname,
            account,
            settings,
            attempt.from.pathname,
          ),
          setNonce(visit, attempt, 0),
        ],
      });
      return { ...reply, note: `signed in as ${account}` };
    },

    signOut(visit, account) {
      if (account === "forget") lastAccount = undefined;
      const reply = iapReply(visit, 302, "", {
        location: withoutMode(visit.url),
        "set-cookie": sessions.end(visit),
      });
      return { ...reply, note: "signed out" };
    },
  };
}

function nonceCookie({ settings }: Visit, { nonce }: Attempt): string {
  return settings.nonce === "single"
    ? `GCP_IAP_XSRF_NONCE=${nonce}`
    : `GCP_IAP_XSRF_NONCE_${nonce}=1`;
}

function setNonce(visit: Visit, attempt: Attempt, seconds: number): string {
  return `${nonceCookie(visit, attempt)}; Max-Age=${seconds}; Path=/; HttpOnly${secureAttribute(visit.settings)}`;
}

function callbackUrl({ from, nonce }: Attempt, account: string): string {
  return `${from.origin}${from.pathname}?${new URLSearchParams({ "gcp-iap-mode": "AUTHENTICATING", state: nonce, account })}`;
}

function signInPage(
  { settings }: Visit,
  attempt: Attempt,
  chosen?: string,
): string {
  if (settings.signIn === "never") return stuckPage();
  return chooserPage(
    settings.accounts.map((account) => ({
      account,
      href: callbackUrl(attempt, account),
    })),
    chosen && callbackUrl(attempt, chosen),
  );
}

function siteReply(
  { settings }: Visit,
  status: number,
  body: string,
  headers: Reply["headers"] = {},
): Reply {
  const suffix = settings.coop === "enforced" ? "" : "-report-only";
  return {
    status,
    body,
    headers: {
      "content-type": HTML,
      "x-frame-options": "DENY",
      [`cross-origin-opener-policy${suffix}`]: "same-origin",
      ...headers,
    },
  };
}
