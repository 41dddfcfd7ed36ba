import { describe, expect, onTestFinished, test } from "vitest";
import { createClient } from "../support/clients.ts";
import { listen } from "../support/server.ts";
import {
  createSession,
  failureOf,
  nodeClients,
  startWorld,
} from "../support/world.ts";

const WRITE = { method: "POST", body: "x" };
const redirecting = { proxy: "generic", ajax: 302, jsonGet: 302 };

describe.each(nodeClients)("%s", (name) => {
  async function start(settings, options?) {
    const world = await startWorld(options, { ...redirecting, ...settings });
    const client = createClient(name, world.session);
    return {
      ...world,
      send: (path, init?) => client(world.origin + path, init),
    };
  }

  test("a sign-in page on the app's host is no success", async () => {
    const { app, send, signIn } = await start({ signInPage: "same-host" });
    const write = failureOf(send("/write", WRITE));
    await signIn();
    expect((await write).code).toBe("not-replayed");
    expect(app.hits("/write")).toEqual([]);
  });

  test("nor is one on another origin, which Node follows a redirect to", async () => {
    const provider = await listen((_, response) =>
      response.writeHead(200, { "content-type": "text/html" }).end("Sign in"),
    );
    const proxy = await listen((_, response) =>
      response.writeHead(302, { location: `${provider.url}/login` }).end(),
    );
    onTestFinished(provider.close);
    onTestFinished(proxy.close);
    const send = createClient(name, createSession({ origin: proxy.url }));
    expect((await failureOf(send(`${proxy.url}/write`, WRITE))).code).toBe(
      "no-browser",
    );
  });

  test("a read is replayed, and rejects if it meets the sign-in page again", async () => {
    const { iap, send, signIn, refresh } = await start({
      signInPage: "same-host",
    });
    const read = send("/read");
    await signIn();
    expect(await read).toEqual({ status: 200, text: "/read" });

    iap.expire();
    refresh.mockResolvedValue(undefined);
    expect((await failureOf(send("/read"))).code).toBe("not-replayed");
  });

  test("isExpired gets the final URL, and whether a redirect led there", async () => {
    const answers = [];
    const { send, origin, restore } = await start(
      {},
      {
        isExpired: ({ url, redirected }) =>
          void answers.push([url, redirected]),
      },
    );
    restore();
    await send("/a?redirect=/b");
    await send("/c");
    expect(answers).toEqual([
      [`${origin}/b`, true],
      [`${origin}/c`, false],
    ]);
  });

  test("isExpired finds a sign-in page that is served in place", async () => {
    const { app, send, signIn } = await start(
      { signInPage: "in-place" },
      { isExpired: ({ headers }) => headers.has("x-sign-in-page") },
    );
    const write = send("/write", WRITE);
    await signIn();
    expect(await write).toEqual({ status: 200, text: "/write" });
    expect(app.hits("/write")).toHaveLength(1);
  });

  test("an app that says 401 on every path gets no write twice", async () => {
    const { app, send, restore, refresh } = await start({ ajax: 401 });
    restore();
    refresh.mockResolvedValue(undefined);
    app.routes["*"] = (_, response) => response.writeHead(401).end();
    expect((await failureOf(send("/write", WRITE))).code).toBe("not-replayed");
    expect(app.hits("/write")).toHaveLength(1);
  });
});
