import type { IncomingMessage } from "node:http";
import { idOf } from "./account-id.ts";
import { type Admission, identify } from "./admission.ts";
import { createSigner, type Signer } from "./assertion.ts";
import { backendOf, requirePath } from "./backends.ts";
import { createControls } from "./controls.ts";
import { createForwarder, type Forwarder } from "./forward.ts";
import { createGate } from "./gate.ts";
import {
  type EmulatorOptions,
  parseTarget,
  resolveOptions,
} from "./options.ts";
import { PREFIX, SIGN_IN_PATH } from "./paths.ts";
import { type Reply, textReply, type Visit } from "./reply.ts";
import { type Outcome, startServer } from "./server.ts";
import { createSessions, type Session } from "./sessions.ts";
import {
  changeSettings,
  type EmulatorExtraSettings,
  type EmulatorSettings,
  type Settings,
} from "./settings.ts";
import { createSignIn } from "./sign-in.ts";
import { refuseLoop } from "./target.ts";
import { createToken } from "./tokens.ts";

export interface Emulator {
  /** `http://localhost:<port>`. Names such as `api.corp.localhost` reach it too, each with its own session. */
  readonly url: string;
  readonly port: number;
  /**
   * Ends all sessions, or only those of one host name, or of the backend that serves one `path`.
   * Bearer tokens last until their `exp`.
   *
   * @example
   * iap.expire("api.corp.localhost");
   * iap.expire({ path: "/api" }); // with separateBackends: ["/api"]
   */
  expire(which?: string | { hostname?: string; path?: string }): void;
  /** Changes some settings, from the next request on. */
  configure(changes: Partial<EmulatorSettings> & EmulatorExtraSettings): void;
  /**
   * Signs in without a browser, and returns the value for a `Cookie` header. It is for the backend that serves `path`.
   * Defaults: `localhost`, the first of `accounts`, and `/`.
   */
  createCookie(options?: {
    hostname?: string;
    account?: string;
    path?: string;
  }): string;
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
  const { target, ...rest } = options ?? {};
  const url = parseTarget(target);
  await refuseLoop(url, rest.port ?? 0);
  return startWithin(rest, {
    forwarder: await createForwarder(url),
    signer: await createSigner(),
    sessionsByCookie: new Map(),
  });
}

/** The parts that the Vite plug-in supplies itself, so that it can keep keys and sessions when Vite restarts. */
export interface Host {
  /** With a promise, the emulator can listen before the app does. Requests wait until it resolves. */
  forwarder: Forwarder | Promise<Forwarder>;
  signer: Signer;
  sessionsByCookie: Map<string, Session>;
  /** Whether to let through a request that IAP would refuse, such as one for Vite's hot updates. */
  isExempt?: (visit: Visit) => boolean;
}

export async function startWithin(
  options: Omit<EmulatorOptions, "target">,
  { forwarder, signer, sessionsByCookie, isExempt }: Host,
): Promise<Emulator> {
  const resolved = resolveOptions(options);
  const { port: wantedPort, signInHost, onRequest } = resolved;
  let { settings } = resolved;

  const sessions = createSessions(sessionsByCookie, () => port);
  const signIn = createSignIn(sessions, () => `http://${signInHost}:${port}`);
  const gate = createGate(sessions, signIn, idOf);
  const controls = createControls({
    signer,
    expire,
    configure,
  });

  function expire(which: Parameters<Emulator["expire"]>[0]): void {
    const { hostname, path } =
      typeof which === "string" ? { hostname: which } : (which ?? {});
    if (path !== undefined) requirePath(path);
    sessions.expire(
      (session) =>
        (!hostname || session.hostname === hostname) &&
        (!path || session.backend === backendOf(path, settings)),
    );
  }

  function configure(next: Partial<Settings>): Settings {
    settings = changeSettings(settings, next);
    return settings;
  }

  async function route(
    visit: Visit,
    request: IncomingMessage,
  ): Promise<Reply | Admission> {
    const { hostname, pathname } = visit.url;
    if (pathname === SIGN_IN_PATH) return signIn.serveSameHost(visit);
    if (pathname.startsWith(PREFIX)) return controls(visit, request);
    if (hostname === signInHost) return signIn.serveSite(visit);
    const result = gate(visit);
    return "status" in result && isExempt?.(visit) ? {} : result;
  }

  async function decide(request: IncomingMessage): Promise<Outcome> {
    const { method = "GET", headers } = request;
    // Not `new URL(path, base)`, which would take a path such as //a.example for another host.
    const address = `http://${headers.host}${request.url}`;
    if (!request.url?.startsWith("/") || !URL.canParse(address)) {
      return textReply(400, "Bad host or path.");
    }
    const visit = { method, url: new URL(address), headers, settings };
    const result = await route(visit, request);
    const record = { method, url: visit.url, headers: { ...headers } };
    if ("status" in result) {
      onRequest?.({ ...record, status: result.status, note: result.note });
      return result;
    }
    onRequest?.({ ...record, status: undefined });
    await identify(visit, result, signer);
    return {
      addedHeaders:
        visit.settings.coop === "app"
          ? { "cross-origin-opener-policy": "same-origin" }
          : {},
    };
  }

  const { port, close } = await startServer(wantedPort, forwarder, decide);
  const firstAccount = (): string => settings.accounts[0] as string;

  return {
    url: `http://localhost:${port}`,
    port,
    expire,
    configure: (next) => void configure(next),
    createCookie({
      hostname = "localhost",
      account = firstAccount(),
      path = "/",
    } = {}) {
      // Only to throw for a bad account: like those in `accounts`, it will be sent in a header.
      changeSettings(settings, { accounts: [account] });
      return sessions
        .create(hostname, account, settings, requirePath(path))
        .replace(/;.*/, "");
    },
    createToken: ({
      account = firstAccount(),
      ttl = 3_600_000,
      audience,
    } = {}) => createToken(account, ttl, audience),
    close,
  };
}
