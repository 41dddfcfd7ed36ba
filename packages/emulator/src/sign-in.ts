import { chooserPage, deniedPage, stuckPage } from "./pages.ts";
import { HTML, iapReply, type Reply, type Visit } from "./reply.ts";
import {
  randomId,
  readCookies,
  type Sessions,
  secureAttribute,
} from "./sessions.ts";

const NONCE_SECONDS = 600;

/** The round trip from the protected host to the sign-in site and back. */
export interface SignIn {
  /** On the protected host: sends the browser off, with a nonce cookie. */
  begin(visit: Visit, body: string): Reply;
  /** Everything on the sign-in site. */
  serve(visit: Visit): Reply;
  /** On the protected host again: `gcp-iap-mode=AUTHENTICATING`. */
  complete(visit: Visit): Reply;
  deniedUrl(): string;
}

export function createSignIn(sessions: Sessions, site: () => string): SignIn {
  /** Where each nonce's sign-in began. Kept here, so that no parameter can steer a redirect. */
  const pending = new Map<string, { from: URL; began: number }>();

  function nonceCookie(visit: Visit, nonce: string, seconds: number): string {
    return `GCP_IAP_XSRF_NONCE_${nonce}=1; Max-Age=${seconds}; Path=/; HttpOnly${secureAttribute(visit.settings)}`;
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

  return {
    deniedUrl: () => `${site()}/denied`,

    begin(visit, body) {
      for (const [nonce, { began }] of pending) {
        if (began > Date.now() - NONCE_SECONDS * 1000) break;
        pending.delete(nonce);
      }
      const nonce = randomId();
      pending.set(nonce, { from: visit.url, began: Date.now() });
      return iapReply(visit, 302, body, {
        location: `${site()}/o/oauth2/v2/auth?response_type=code&scope=openid+email&state=${nonce}`,
        "set-cookie": nonceCookie(visit, nonce, NONCE_SECONDS),
      });
    },

    serve(visit) {
      const { url, settings } = visit;
      if (url.pathname === "/denied")
        return siteReply(visit, 200, deniedPage());
      const state = url.searchParams.get("state") ?? "";
      const from = pending.get(state)?.from;
      if (!from) {
        return siteReply(visit, 400, "No such sign-in. Start from the app.");
      }
      if (settings.signIn === "never")
        return siteReply(visit, 200, stuckPage());

      const choices = settings.accounts.map((account) => ({
        account,
        href: `${from.origin}/?${new URLSearchParams({ "gcp-iap-mode": "AUTHENTICATING", state, account })}`,
      }));
      return settings.signIn === "silent"
        ? siteReply(visit, 302, "", { location: choices[0]?.href ?? "" })
        : siteReply(visit, 200, chooserPage(choices));
    },

    complete(visit) {
      const { url, settings } = visit;
      const nonce = url.searchParams.get("state") ?? "";
      const account = url.searchParams.get("account") ?? "";
      const from = pending.get(nonce)?.from;
      if (
        from?.origin !== url.origin ||
        !settings.accounts.includes(account) ||
        !readCookies(visit).includes(`GCP_IAP_XSRF_NONCE_${nonce}=1`)
      ) {
        return iapReply(
          visit,
          400,
          "There was a problem with your request. Error code 9",
        );
      }
      pending.delete(nonce);
      return iapReply(visit, 302, "", {
        location: from.href,
        "set-cookie": [
          sessions.create(url.hostname, account, settings),
          nonceCookie(visit, nonce, 0),
        ],
      });
    },
  };
}
