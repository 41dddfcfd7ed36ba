import { backendOf } from "./backends.ts";
import type { Visit } from "./reply.ts";
import type { Settings } from "./settings.ts";

const COOKIE_STEM = "GCP_IAP_AUTH_TOKEN_";

export interface Session {
  account: string;
  hostname: string;
  /** Its entry of `separateBackends`. A session of the main backend has none. */
  backend?: string;
  /** When it began or was last renewed, by `Date.now()`. `ttl` counts from then. */
  renewed: number;
}

export interface Sessions {
  /** Returns the `Set-Cookie` value of a new session, with the backend that serves `path`. */
  create(
    hostname: string,
    account: string,
    settings: Settings,
    path?: string,
  ): string;
  /** The live session that the request's cookies name, with the backend that serves it. */
  find(visit: Visit): Session | undefined;
  /** Ends that session, and returns the `Set-Cookie` value that removes its cookie. */
  end(visit: Visit): string;
  /** Ends the sessions that match, or by default all. */
  expire(matches?: (session: Session) => boolean): void;
}

/** 22 characters, like the nonce in the name of IAP's cookie. That length decides how soon the Cookie header fills up. */
export function randomId(): string {
  const bytes = crypto.getRandomValues(new Uint8Array(11));
  return Array.from(bytes, (byte) => byte.toString(16).padStart(2, "0")).join(
    "",
  );
}

export function readCookies({ headers }: Visit): string[] {
  return headers.cookie?.split(/;\s*/) ?? [];
}

/** Whether the request has a session cookie at all, live or not. */
export function hasSessionCookie(visit: Visit): boolean {
  return readCookies(visit).some((cookie) => cookie.includes(COOKIE_STEM));
}

export function secureAttribute({ cookie }: Settings): string {
  return cookie === "insecure" ? "" : "; Secure";
}

function cookieAttributes(settings: Settings): string {
  const secure = secureAttribute(settings);
  const sameSite = secure && settings.cookie !== "lax" ? "None" : "Lax";
  return `Path=/; HttpOnly; SameSite=${sameSite}${secure}`;
}

/** The port goes in the cookie's name: browsers share cookies between ports, so each emulator needs a name of its own. */
export function createSessions(
  byCookie: Map<string, Session>,
  port: () => number,
): Sessions {
  function cookieName(settings: Settings, backend?: string): string {
    const backendNumber = backend
      ? settings.separateBackends.indexOf(backend) + 1
      : 0;
    const suffix = [backendNumber, port()]
      .map((part) => part.toString(16).padStart(8, "0"))
      .join("");
    return `${secureAttribute(settings) && "__Host-"}${COOKIE_STEM}${suffix}`;
  }

  return {
    create(hostname, account, settings, path = "/") {
      const backend = backendOf(path, settings);
      const cookie = `${cookieName(settings, backend)}=${randomId()}`;
      byCookie.set(cookie, { account, hostname, backend, renewed: Date.now() });
      return `${cookie}; ${cookieAttributes(settings)}`;
    },

    end(visit) {
      const { settings, url } = visit;
      const backend = backendOf(url.pathname, settings);
      for (const cookie of readCookies(visit)) {
        if (byCookie.get(cookie)?.backend === backend) byCookie.delete(cookie);
      }
      return `${cookieName(settings, backend)}=; Max-Age=0; ${cookieAttributes(settings)}`;
    },

    find(visit) {
      const { headers, settings, url } = visit;
      const thirdParty =
        headers["sec-fetch-site"] === "cross-site" &&
        headers["sec-fetch-mode"] !== "navigate";
      if (thirdParty && settings.cookie === "first-party") return undefined;
      return readCookies(visit)
        .map((cookie) => byCookie.get(cookie))
        .find(
          (session) =>
            session?.hostname === url.hostname &&
            session.backend === backendOf(url.pathname, settings) &&
            (!settings.ttl || Date.now() < session.renewed + settings.ttl),
        );
    },

    expire(matches = () => true) {
      for (const [cookie, session] of byCookie) {
        if (matches(session)) byCookie.delete(cookie);
      }
    },
  };
}
