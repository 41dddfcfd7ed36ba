import { once } from "node:events";
import {
  createServer,
  type IncomingHttpHeaders,
  type IncomingMessage,
  ServerResponse,
} from "node:http";
import type { AddressInfo, Socket } from "node:net";
import { createForwarder, identify } from "./forward.ts";
import { type Admission, createGate } from "./gate.ts";
import type { Reply, Visit } from "./reply.ts";
import { createSessions } from "./sessions.ts";
import {
  changeSettings,
  defaultSettings,
  type EmulatorSettings,
  isHttpUrl,
} from "./settings.ts";
import { createSignIn, SIGN_IN_PATH } from "./sign-in.ts";
import { createToken } from "./tokens.ts";

export const EXPIRE_PATH = "/_iap_emulator/expire";

export interface EmulatorOptions extends Partial<EmulatorSettings> {
  /** The app to stand before, such as `http://localhost:5173`. */
  target: string | URL;
  /**
   * The port on 127.0.0.1. With 0, a free one is taken.
   * @default 0
   */
  port?: number;
  /**
   * The host name of the sign-in site, on the same port. Every other name is a protected host.
   * @default "idp.localhost"
   */
  signInHost?: string;
  /** Called for each request, before it is answered or forwarded. */
  onRequest?: (record: RequestRecord) => void;
}

export interface RequestRecord {
  method: string;
  url: URL;
  headers: IncomingHttpHeaders;
  /** The status of the emulator's own answer, or `undefined` if the request went on to the app. */
  status: number | undefined;
}

export interface Emulator {
  /** `http://localhost:<port>`. Names such as `api.corp.localhost` reach it too, each with its own session. */
  readonly url: string;
  readonly port: number;
  /** Ends the sessions of one host name, or by default of all. Bearer tokens last until their `exp`. */
  expire(hostname?: string): void;
  /** Changes some settings, from the next request on. */
  configure(changes: Partial<EmulatorSettings>): void;
  /**
   * Signs in without a browser, and returns the value for a `Cookie` header.
   * Defaults: `localhost`, and the first of `accounts`.
   */
  createCookie(options?: { hostname?: string; account?: string }): string;
  /**
   * Returns a bearer JWT. An `audience` that is a URL limits it to that URL, or to that prefix if it ends in `/*`.
   * Defaults: the first of `accounts`, a `ttl` of one hour, in milliseconds, and no audience.
   */
  createToken(options?: {
    account?: string;
    ttl?: number;
    audience?: string;
  }): string;
  /** Stops listening, and drops all connections. */
  close(): Promise<void>;
}

/**
 * Starts a local stand-in for IAP, on loopback only. It protects nothing: anyone can sign in.
 *
 * @example
 * const iap = await startEmulator({ target: "http://localhost:5173" });
 * await page.goto(iap.url);
 * iap.expire();
 */
export async function startEmulator(
  options: EmulatorOptions,
): Promise<Emulator> {
  const {
    target,
    port: wantedPort = 0,
    signInHost = "idp.localhost",
    onRequest,
    ...changes
  } = options ?? {};
  checkAddresses(target, wantedPort, signInHost);
  let settings = changeSettings(defaultSettings, changes);

  const sessions = createSessions(() => port.toString(16).padStart(16, "0"));
  const signIn = createSignIn(sessions, () => `http://${signInHost}:${port}`);
  const gate = createGate(sessions, signIn);
  const forwarder = createForwarder(new URL(target));

  function route(visit: Visit): Reply | Admission {
    if (visit.url.hostname === signInHost) return signIn.serveSite(visit);
    if (visit.url.pathname === SIGN_IN_PATH) return signIn.serveSameHost(visit);
    if (visit.url.pathname !== EXPIRE_PATH) return gate(visit);
    if (visit.method !== "POST") {
      return { status: 405, headers: { allow: "POST" }, body: "Use POST." };
    }
    sessions.expire();
    return { status: 204, headers: {}, body: "" };
  }

  /** Returns the emulator's own answer, or readies the request for the app. */
  function intercept(request: IncomingMessage): Reply | undefined {
    const { method = "GET", headers } = request;
    // Joined as text, because a path such as //a.example would otherwise replace the host.
    const address = `http://${headers.host}${request.url}`;
    if (!request.url?.startsWith("/") || !URL.canParse(address)) {
      return { status: 400, headers: {}, body: "Bad host or path." };
    }
    const url = new URL(address);
    const result = route({ method, url, headers, settings });
    const isReply = "status" in result;
    onRequest?.({
      method,
      url,
      headers: { ...headers },
      status: isReply ? result.status : undefined,
    });
    if (isReply) return result;
    identify(request, result);
    return undefined;
  }

  // Room for piled-up nonce cookies, so that only `cookieLimit` refuses them.
  const server = createServer(
    { maxHeaderSize: 65_536 },
    (request, response) => {
      const reply = intercept(request);
      if (reply) return send(response, reply);
      if (settings.coop === "app") {
        response.setHeader("cross-origin-opener-policy", "same-origin");
      }
      forwarder.request(request, response);
    },
  );

  server.on("upgrade", (request, socket: Socket, head) => {
    socket.on("error", () => socket.destroy());
    const reply = intercept(request);
    if (!reply) return forwarder.upgrade(request, socket, head);
    const response = new ServerResponse(request);
    response.shouldKeepAlive = false;
    response.assignSocket(socket);
    response.on("finish", () => socket.end());
    send(response, reply);
  });

  // closeAllConnections() would miss upgraded sockets.
  const sockets = new Set<Socket>();
  server.on("connection", (socket) => {
    sockets.add(socket);
    socket.on("close", () => sockets.delete(socket));
  });

  try {
    await once(server.listen(wantedPort, "127.0.0.1"), "listening");
  } catch (cause) {
    if ((cause as NodeJS.ErrnoException).code !== "EADDRINUSE") throw cause;
    throw new Error(`Port ${wantedPort} is in use. Choose another port.`, {
      cause,
    });
  }
  const { port } = server.address() as AddressInfo;
  const firstAccount = (): string => settings.accounts[0] as string;

  return {
    url: `http://localhost:${port}`,
    port,
    expire: sessions.expire,
    configure(next) {
      settings = changeSettings(settings, next);
    },
    createCookie({ hostname = "localhost", account = firstAccount() } = {}) {
      // Checked like a setting, because it too ends up in a header.
      changeSettings(settings, { accounts: [account] });
      return sessions.create(hostname, account, settings).replace(/;.*/, "");
    },
    createToken: ({
      account = firstAccount(),
      ttl = 3_600_000,
      audience,
    } = {}) => createToken(account, ttl, audience),
    async close() {
      const closed = new Promise((resolve) => server.close(resolve));
      for (const socket of sockets) socket.destroy();
      forwarder.close();
      await closed;
    },
  };
}

function send(response: ServerResponse, reply: Reply): void {
  response.writeHead(reply.status, reply.headers).end(reply.body);
}

function checkAddresses(
  target: string | URL,
  port: number,
  signInHost: string,
): void {
  if (!isHttpUrl(String(target))) {
    throw new TypeError(
      "`target` must be an http(s) URL, such as http://localhost:5173.",
    );
  }
  if (!Number.isInteger(port) || port < 0 || port > 65_535) {
    throw new TypeError("`port` must be a whole number from 0 to 65535.");
  }
  if (!/^[a-z\d.-]+$/.test(signInHost) || signInHost === "localhost") {
    throw new TypeError(
      "`signInHost` must be a lower-case host name other than localhost.",
    );
  }
}
