import { generateKeyPairSync } from "node:crypto";
import { mkdtemp, rm, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { startApp } from "../support/app.ts";
import { createClient } from "../support/clients.ts";
import { startProcess } from "../support/process.ts";
import { snippet } from "../support/snippet.ts";
import {
  createSession,
  failureOf,
  nodeClients,
  startProtectedApp,
} from "../support/world.ts";

async function startWithToken(options?, settings?) {
  const world = await startProtectedApp(settings);
  const origin = `http://127.0.0.1:${world.iap.port}`;
  const token = vi.fn(async () => world.iap.createToken());
  return {
    ...world,
    origin,
    token,
    session: createSession({ origin, token, ...options }),
  };
}

test("all clients share one token, fetched before the first request", async () => {
  const { origin, session, token, seen } = await startWithToken();
  const results = await Promise.all(
    nodeClients.map((name) => createClient(name, session)(`${origin}/a`)),
  );
  expect(results.map(({ status }) => status)).toEqual([200, 200, 200, 200]);
  expect(seen).toHaveLength(4);
  expect(token).toHaveBeenCalledOnce();
});

describe("a routine renewal", () => {
  const never = () => new Promise(() => {});

  async function start(options?, settings?) {
    const world = await startWithToken(options, settings);
    const client = createClient("fetch", world.session);
    const statuses = [];
    world.session.subscribe(({ status }) => statuses.push(status));
    const send = (path, init?) => client(world.origin + path, init);
    return { ...world, statuses, send };
  }

  test("is no recovery: a write in flight keeps the app's own 401", async () => {
    vi.useFakeTimers({ toFake: ["Date"] });
    onTestFinished(() => vi.useRealTimers());
    const { app, send, token, statuses } = await start();
    const arrived = Promise.withResolvers();
    app.routes["/write"] = (_, response) => arrived.resolve(response);
    const write = send("/write", { method: "POST", body: "x" });
    const response = await arrived.promise;
    vi.setSystemTime(Date.now() + 59.5 * 60_000);
    await send("/a");
    response.writeHead(401).end();
    expect((await write).status).toBe(401);
    expect([
      app.hits("/write").length,
      token.mock.calls.length,
      statuses,
    ]).toEqual([1, 2, []]);
  });

  test("that fails leaves the old token in use while it lasts", async () => {
    vi.useFakeTimers({ toFake: ["Date"] });
    onTestFinished(() => vi.useRealTimers());
    vi.spyOn(console, "warn").mockImplementation(() => {});
    const { send, token } = await start();
    await send("/a");
    token.mockRejectedValue(new Error("down"));
    vi.setSystemTime(Date.now() + 59.5 * 60_000);
    expect((await send("/a")).status).toBe(200);
    vi.setSystemTime(Date.now() + 60_000);
    expect((await failureOf(send("/a"))).code).toBe("refresh-failed");
  });

  test.each(["before it", "while it waits"])(
    "that outlasts its request serves the next, if it ends %s",
    async (when) => {
      const { iap, send, token } = await start();
      const slow = Promise.withResolvers();
      token.mockImplementation(never).mockReturnValueOnce(slow.promise);
      await failureOf(send("/a", { signal: AbortSignal.timeout(10) }));
      const waiting = when === "while it waits" && send("/a");
      slow.resolve(iap.createToken());
      await new Promise(setImmediate);
      expect((await (waiting || send("/a"))).status).toBe(200);
    },
  );

  test.each(["in use", "on its way"])(
    "follows signOut(), which forgets a token that is %s",
    async (state) => {
      const { app, iap, session, send, token } = await start();
      const old = Promise.withResolvers();
      token.mockReturnValueOnce(old.promise);
      const first = failureOf(send("/a"));
      if (state === "on its way") await session.signOut();
      old.resolve(iap.createToken());
      await first;
      if (state === "in use") await session.signOut();
      await new Promise(setImmediate);
      token.mockResolvedValue(
        iap.createToken({ account: "other@example.com" }),
      );
      await send("/b");
      expect(
        app.hits("/b")[0].headers["x-goog-authenticated-user-email"],
      ).toContain("other@");
    },
  );

  test("holds more requests than maxWaiting", async () => {
    const { send, token } = await start({ maxWaiting: 2 });
    const results = await Promise.all(
      ["/1", "/2", "/3"].map((path) => send(path)),
    );
    expect(results.map(({ text }) => text)).toEqual(["/1", "/2", "/3"]);
    expect(token).toHaveBeenCalledOnce();
  });

  test.each([
    ["timeout", { timeout: 20 }, () => {}],
    ["cancelled", {}, (session) => session.cancel()],
    ["cancelled", {}, (session) => session.dispose()],
  ])("that hangs ends with `%s`", async (code, options, act) => {
    const { session, send, token } = await start(options);
    token.mockImplementation(never);
    const failure = failureOf(send("/a"));
    act(session);
    expect((await failure).code).toBe(code);
    expect(token.mock.calls[0][0].signal.aborted).toBe(true);
  });

  test.each([
    ["at first", 0],
    ["after IAP's 401", 1],
  ])("that hangs %s does not outlive its requests", async (_, call) => {
    const { iap, send, token } = await start();
    if (call) token.mockResolvedValueOnce(iap.createToken({ ttl: -1000 }));
    token.mockImplementationOnce(never);
    const controllers = [new AbortController(), new AbortController()];
    const first = failureOf(send("/a", { signal: controllers[0].signal }));
    await expect.poll(() => token.mock.calls).toHaveLength(call + 1);
    const second = failureOf(send("/a", { signal: controllers[1].signal }));
    const { signal } = token.mock.calls[call][0];
    controllers[0].abort();
    await first;
    expect(signal.aborted).toBe(false);
    controllers[1].abort();
    await second;
    expect(signal.aborted).toBe(true);
    expect((await send("/a")).status).toBe(200);
  });

  test("that hangs lets the process exit once its request is aborted", async () => {
    const script = `
      import { createIapSession } from "./packages/core/src/index.ts";
      const origin = "http://127.0.0.1:1";
      const session = createIapSession({ origin, token: () => new Promise(() => {}), timeout: Infinity });
      const signal = AbortSignal.timeout(10);
      await session.ensure({ signal }).catch(({ name }) => console.log(name));`;
    const { exit, output } = startProcess(process.execPath, [
      "--input-type=module",
      "-e",
      script,
    ]);
    expect([await exit, output.stdout]).toEqual([0, "TimeoutError\n"]);
  });
});

describe.each(nodeClients)("token with %s", (name) => {
  async function start() {
    const world = await startWithToken();
    const client = createClient(name, world.session);
    return {
      ...world,
      client,
      send: (path, init?) => client(world.origin + path, init),
    };
  }

  test("is renewed shortly before exp, so that IAP never refuses it", async () => {
    vi.useFakeTimers({ toFake: ["Date"] });
    onTestFinished(() => vi.useRealTimers());
    const { send, token, seen } = await start();
    await send("/a");
    vi.setSystemTime(Date.now() + 58 * 60_000);
    await send("/a");
    expect(token).toHaveBeenCalledOnce();
    vi.setSystemTime(Date.now() + 90_000);
    await send("/a");
    expect(token).toHaveBeenCalledTimes(2);
    expect(seen.map(({ status }) => status)).toEqual([
      undefined,
      undefined,
      undefined,
    ]);
  });

  test("is renewed on IAP's 401, and the replay carries the new one", async () => {
    const { app, iap, send, token } = await start();
    token.mockResolvedValueOnce(iap.createToken({ ttl: -1000 }));
    expect((await send("/write", { method: "POST", body: "x" })).status).toBe(
      200,
    );
    expect(token).toHaveBeenCalledTimes(2);
    expect(app.hits("/write")).toHaveLength(1);
  });

  test("is not renewed on the app's own 401", async () => {
    const { send, token } = await start();
    expect((await send("/mine?status=401")).status).toBe(401);
    expect(token).toHaveBeenCalledOnce();
  });

  test("leaves the request's own Authorization to the app, also after a redirect", async () => {
    const { app, send, seen } = await start();
    const result = await send("/a?redirect=/b", {
      headers: { Authorization: "Bearer mine" },
    });
    expect(result).toEqual({ status: 200, text: "/b" });
    expect(seen[0].headers["proxy-authorization"]).toMatch(/^Bearer ey/);
    expect(app.hits("/b")[0].headers.authorization).toBe("Bearer mine");
  });

  test.each([{}, { Authorization: "Basic bWluZQ==" }])(
    "reaches no other origin (own headers: %j)",
    async (headers) => {
      const { client, send, token } = await start();
      const other = await startApp();
      onTestFinished(other.close);
      await send(`/a?redirect=${other.url}/redirected`, { headers });
      await client(`${other.url}/direct`, { headers });
      expect(other.received.map(({ path }) => path)).toEqual([
        "/redirected",
        "/direct",
      ]);
      expect(JSON.stringify(other.received)).not.toContain(
        await token.mock.results[0].value,
      );
    },
  );

  test.each([
    ["throws", () => Promise.reject(new Error("secret"))],
    ["returns a broken token", async () => "secret\nsecret"],
    ["returns no string", async () => ({ token: "secret" })],
  ])(
    "a function that %s fails the request without quoting it",
    async (_, implementation) => {
      const { send, token, seen } = await start();
      token.mockImplementationOnce(implementation);
      const error = await failureOf(send("/a"));
      expect(error.code).toBe("refresh-failed");
      expect(error.message).toContain("token");
      expect(error.message).not.toContain("secret");
      expect(seen).toEqual([]);
      expect((await send("/a")).status).toBe(200);
    },
  );
});

describe.each(nodeClients)("a token for one path, with %s", (name) => {
  async function start(options = {}, settings = {}) {
    const world = await startProtectedApp(settings);
    const origin = `http://127.0.0.1:${world.iap.port}`;
    const token = vi.fn(async () =>
      world.iap.createToken({ audience: `${origin}/api/*` }),
    );
    const session = createSession({ origin, token, ...options });
    const client = createClient(name, session);
    const post = (path) => client(origin + path, { method: "POST", body: "x" });
    return { ...world, session, token, post };
  }

  test.each([undefined, "/api/ping"])(
    "is not renewed for a probe that it cannot open (probeUrl: %s)",
    async (probeUrl) => {
      const { app, session, token, post } = await start({ probeUrl });
      expect((await post("/api/orders?status=401")).status).toBe(401);
      expect((await failureOf(post("/api/dropped?drop"))).name).not.toBe(
        "IapSessionError",
      );
      await session.ensure();
      await session.ensure();
      expect(app.hits("/api/orders")).toHaveLength(1);
      expect(token).toHaveBeenCalledOnce();
    },
  );

  test("runs no write twice behind a proxy that marks nothing", async () => {
    const { app, post } = await start({}, { proxy: "generic" });
    expect((await failureOf(post("/api/orders?status=401"))).code).toBe(
      "not-replayed",
    );
    expect(app.hits("/api/orders")).toHaveLength(1);
  });
});

test("ensure() renews a token that is meant for the probe and refused", async () => {
  const { iap, session, token } = await startWithToken();
  token.mockResolvedValueOnce(iap.createToken({ ttl: -1000 }));
  await session.ensure();
  await session.ensure();
  expect(token).toHaveBeenCalledTimes(2);
});

test("the manual's service-account recipe gets through", async () => {
  const { app, iap } = await startProtectedApp();
  const { privateKey } = generateKeyPairSync("rsa", { modulusLength: 2048 });
  const folder = await mkdtemp(join(import.meta.dirname, "recipe-"));
  onTestFinished(() => rm(folder, { recursive: true }));
  const keyFile = join(folder, "key.json");
  await writeFile(
    keyFile,
    JSON.stringify({
      client_email: "script@project.iam.gserviceaccount.com",
      private_key: privateKey.export({ type: "pkcs8", format: "pem" }),
      private_key_id: "1",
    }),
  );
  const code = (await snippet("docs/node.md", "JWTAccess"))
    .replace("https://app.example.com", `http://127.0.0.1:${iap.port}`)
    .replace('"service-account.json"', JSON.stringify(keyFile));
  await writeFile(join(folder, "recipe.js"), code);

  const { response } = await import(join(folder, "recipe.js"));
  expect(response.status).toBe(200);
  expect(
    app.hits("/api/items")[0].headers["x-goog-authenticated-user-email"],
  ).toContain("script@project");
});
