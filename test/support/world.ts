import { request as httpRequest } from "node:http";
import { createIapSession } from "@iap-session/core";
import { startEmulator } from "@iap-session/emulator";
import { expect, onTestFinished, vi } from "vitest";
import { startApp } from "./app.ts";
import { listen } from "./server.ts";

export const nodeClients = ["axios-http", "axios-fetch", "ky", "fetch"];

/** An app behind the emulator, for the length of one test. `seen` lists what the emulator got. */
export async function startProtectedApp(settings = {}) {
  const app = await startApp();
  const seen = [];
  const iap = await startEmulator({
    target: app.url,
    onRequest: (record) => seen.push(record),
    ...settings,
  });
  onTestFinished(async () => {
    await iap.close();
    app.close();
  });
  return {
    app,
    iap,
    seen,
    sends: (path) => seen.filter(({ url }) => url.pathname === path),
  };
}

export function createSession(options) {
  const session = createIapSession(options);
  onTestFinished(session.dispose);
  return session;
}

/**
 * For Node, whose clients keep no cookies: a hop before the emulator plays the cookie jar.
 * The session starts out expired, and each `refresh` waits for the test to call `signIn()`.
 */
export async function startWorld(options = {}, settings = {}) {
  const world = await startProtectedApp(settings);
  let cookie = "";
  const jar = await listen((request, response) => {
    const { method, url: path } = request;
    const headers = { ...request.headers, cookie };
    const onward = httpRequest(
      { host: "127.0.0.1", port: world.iap.port, method, path, headers },
      (answer) =>
        answer.pipe(response.writeHead(answer.statusCode, answer.headers)),
    );
    request.pipe(onward.on("error", () => response.destroy()));
  });
  onTestFinished(jar.close);

  let finishRefresh;
  const refresh = vi.fn(
    () =>
      new Promise((resolve) => {
        finishRefresh = resolve;
      }),
  );
  const restore = (account?) => {
    cookie = world.iap.createCookie({ hostname: "127.0.0.1", account });
  };
  if (options.pinIdentity) restore();
  const session = createSession({ origin: jar.url, refresh, ...options });
  const refreshing = () =>
    expect.poll(() => session.getState().status).toBe("refreshing");

  return {
    ...world,
    origin: jar.url,
    session,
    refresh,
    refreshing,
    restore,
    async signIn(account?) {
      await refreshing();
      restore(account);
      finishRefresh();
    },
  };
}

/** The reason of a promise that should reject. Take it early, so that the rejection is never unhandled. */
export function failureOf(promise) {
  return promise.then(
    (value) => ({ unexpectedlyResolved: value }),
    (error) => error,
  );
}
