import type { Readable } from "node:stream";
import { json } from "node:stream/consumers";
import type { Signer } from "./assertion.ts";
import {
  EXPIRE_PATH,
  JWK_KEYS_PATH,
  PEM_KEYS_PATH,
  SETTINGS_PATH,
} from "./paths.ts";
import { type Reply, textReply, type Visit } from "./reply.ts";
import type { Settings } from "./settings.ts";

interface Controlled {
  signer: Signer;
  /** Throws a TypeError for a bad `path`. */
  expire(which: { hostname?: string; path?: string }): void;
  /** Returns the new settings, or throws and changes none. */
  configure(changes: Partial<Settings>): Settings;
}

type Handler = (visit: Visit, body: Readable) => Reply | Promise<Reply>;

/** Makes the function that answers the emulator's own routes. */
export function createControls({
  signer,
  expire,
  configure,
}: Controlled): Handler {
  function expireSessions(visit: Visit): Reply {
    // A page on any local origin may expire sessions, since an app can span several hosts.
    if (!isFromOwnOrigin(visit) && !isLoopback(visit.headers.origin)) {
      return refusePage("A page on another site cannot expire sessions.");
    }
    const { hostname, path } = Object.fromEntries(visit.url.searchParams);
    try {
      expire({ hostname, path });
    } catch (error) {
      return textReply(400, (error as TypeError).message);
    }
    return { status: 204, headers: {}, body: "", note: "expired sessions" };
  }

  async function changeSettings(visit: Visit, body: Readable): Promise<Reply> {
    // Another site can make its own name resolve to 127.0.0.1, and is then of the same origin. So the name must be local too.
    const { origin } = visit.headers;
    if (origin && !(isFromOwnOrigin(visit) && isLoopback(origin))) {
      return refusePage(
        "A page can change settings only on its own origin, under localhost or 127.0.0.1.",
      );
    }
    try {
      const changes = (await json(body)) as Partial<Settings>;
      const reply = jsonReply(configure(changes));
      return {
        ...reply,
        note: `changed ${Object.keys(changes).join(", ") || "nothing"}`,
      };
    } catch (error) {
      return textReply(
        400,
        error instanceof TypeError
          ? error.message
          : 'The body must be JSON, such as {"signIn":"silent"}.',
      );
    }
  }

  const routes: Record<string, Record<string, Handler>> = {
    [EXPIRE_PATH]: { POST: expireSessions },
    [SETTINGS_PATH]: {
      GET: ({ settings }) => jsonReply(settings),
      PATCH: changeSettings,
    },
    [PEM_KEYS_PATH]: { GET: () => jsonReply(signer.pemKeys) },
    [JWK_KEYS_PATH]: { GET: () => jsonReply(signer.jwkKeys) },
  };

  return (visit, body) => {
    const route = routes[visit.url.pathname];
    if (!route) {
      return textReply(
        404,
        `The emulator's routes are ${Object.keys(routes).join(", ")}.`,
      );
    }
    const handler = route[visit.method === "HEAD" ? "GET" : visit.method];
    const methods = Object.keys(route);
    return handler
      ? handler(visit, body)
      : textReply(405, `Use ${methods.join(" or ")}.`, {
          allow: methods.join(", "),
        });
  };
}

/** Also true with no Origin header: a browser sends one with every write, so the client is a tool such as curl. */
function isFromOwnOrigin({ headers, url }: Visit): boolean {
  return (
    headers.origin === undefined ||
    headers.origin === url.origin ||
    // A form sends `Origin: null` under `Referrer-Policy: no-referrer`.
    headers["sec-fetch-site"] === "same-origin"
  );
}

function isLoopback(origin = ""): boolean {
  return (
    URL.canParse(origin) &&
    /^((.+\.)?localhost|127(\.\d+){3}|\[::1\])$/.test(new URL(origin).hostname)
  );
}

function refusePage(reason: string): Reply {
  return { ...textReply(403, reason), note: "sent by a page on another site" };
}

function jsonReply(value: unknown): Reply {
  return {
    status: 200,
    // Never cached: the keys change with each start, and the settings can change at any time.
    headers: {
      "content-type": "application/json",
      "cache-control": "no-store",
    },
    body: `${JSON.stringify(value, null, 2)}\n`,
  };
}
