import { Readable } from "node:stream";
import { createIapFetch } from "@iap-session/fetch";
import { iapHooks } from "@iap-session/ky";
import ky from "ky";
import { expect, test, vi } from "vitest";
import {
  createSession,
  failureOf,
  startProtectedApp,
  startWorld,
} from "../../../test/support/world.ts";

const noDelay = { delay: () => 0 };

async function start(defaults = {}) {
  const world = await startWorld();
  const api = ky
    .create({ baseUrl: world.origin, ...defaults })
    .extend({ hooks: iapHooks(world.session) });
  return { ...world, api };
}

test("the app's hooks run once, and see neither IAP's 401 nor a retry", async () => {
  const calls = [];
  const note = (name) => [
    ({ response, retryCount }) =>
      void calls.push([name, response?.status, retryCount]),
  ];
  const { api, signIn } = await start({
    hooks: {
      beforeRequest: note("beforeRequest"),
      beforeRetry: note("beforeRetry"),
      afterResponse: note("afterResponse"),
      beforeError: note("beforeError"),
    },
  });
  const result = api.post("/a", { json: 1 }).text();
  await signIn();
  expect(await result).toBe("/a");
  expect(calls).toEqual([
    ["beforeRequest", undefined, 0],
    ["afterResponse", 200, 0],
  ]);
});

test.each([
  [0, 1],
  [2, 3],
  [undefined, 3],
])(
  "with a retry limit of %s, the app gets %i tries, with or without a replay",
  async (limit, tries) => {
    const { app, api, signIn } = await start({ retry: { limit, ...noDelay } });
    const replayed = failureOf(api("/replayed?status=503"));
    await signIn();
    expect((await replayed).response.status).toBe(503);
    await failureOf(api("/live?status=503"));
    expect([app.hits("/replayed").length, app.hits("/live").length]).toEqual([
      tries,
      tries,
    ]);
  },
);

test("an expiry after the last ordinary retry still gets its replay", async () => {
  const { app, iap, api, restore, signIn } = await start({
    retry: { limit: 2, ...noDelay },
  });
  restore();
  app.routes["/a"] = (_, response) => {
    const hits = app.hits("/a").length;
    if (hits === 2) iap.expire();
    response.writeHead(hits <= 2 ? 503 : 200).end();
  };
  const result = api("/a");
  await signIn();
  expect((await result).status).toBe(200);
});

test("the app's forced retries keep to the app's limit", async () => {
  const { app, api, restore } = await start({
    retry: 1,
    hooks: { afterResponse: [() => ky.retry({ delay: 0 })] },
  });
  restore();
  expect((await failureOf(api("/a"))).name).toBe("ForceRetryError");
  expect(app.hits("/a")).toHaveLength(2);
});

test("ky still retries a network error on a live session", async () => {
  const { app, api, restore, refresh } = await start({
    retry: { limit: 1, ...noDelay },
  });
  restore();
  expect((await failureOf(api("/a?drop"))).name).toBe("NetworkError");
  expect(app.hits("/a")).toHaveLength(2);
  expect(refresh).not.toHaveBeenCalled();
});

test("a failed recovery reaches beforeError, and no shouldRetry can repeat it", async () => {
  const beforeError = vi.fn(({ error }) => error);
  const { api, refresh } = await start({
    retry: { limit: 5, shouldRetry: () => true },
    hooks: { beforeError: [beforeError] },
  });
  refresh.mockRejectedValue(new Error("no"));
  expect((await failureOf(api("/a"))).code).toBe("refresh-failed");
  expect(beforeError).toHaveBeenCalledOnce();
  expect(refresh).toHaveBeenCalledOnce();
});

test("a second 401 is an ordinary HTTPError, even over a fetch that the session wraps too", async () => {
  const { api, session, refresh, sends } = await start();
  refresh.mockResolvedValue(undefined);
  const error = await failureOf(api("/a", { fetch: createIapFetch(session) }));
  expect([error.name, error.response.status]).toEqual(["HTTPError", 401]);
  expect(sends("/a")).toHaveLength(2);
});

test("the app's own fetch sends both tries, and `timeout` applies to the replay", async () => {
  const own = vi.fn(fetch);
  const { app, api, signIn } = await start();
  app.routes["/a"] = () => {};
  const failure = failureOf(api("/a", { fetch: own, timeout: 1000 }));
  await signIn();
  expect((await failure).name).toBe("TimeoutError");
  expect(own).toHaveBeenCalledTimes(2);
});

test("a retry after a timeout can still wait for a sign-in", async () => {
  const { app, iap, api, restore, signIn } = await start({
    timeout: 1000,
    retry: { retryOnTimeout: true, ...noDelay },
  });
  restore();
  app.routes["/a"] = (_, response) =>
    app.hits("/a").length === 1 ? iap.expire() : response.end("ok");
  const result = api("/a").text();
  await signIn();
  expect(await result).toBe("ok");
});

test("a streamed upload, which ky buffers unless retry is 0, is replayed whole", async () => {
  const { app, api, signIn } = await start();
  const result = api.post("/a", { body: new Blob(["streamed"]).stream() });
  await signIn();
  await result;
  expect(app.hits("/a").map(({ body }) => String(body))).toEqual(["streamed"]);
});

test("a retry that a hook points at another origin carries nothing of ours", async () => {
  const other = await startWorld();
  other.restore();
  const { api, restore } = await start({
    retry: noDelay,
    hooks: {
      beforeRetry: [({ request }) => new Request(`${other.origin}/b`, request)],
    },
  });
  restore();
  expect(await api("/a?status=503").text()).toBe("/b");
  expect(other.seen[0].headers).not.toHaveProperty("x-requested-with");
});

test("names the argument that is wrong", () => {
  expect(() => iapHooks(undefined)).toThrow(/`session`/);
});

const stream = () => new Blob(["data"]).stream();

test.each([
  ["a web stream", (url) => [url, { method: "POST", body: stream() }]],
  [
    "a Node stream",
    (url) => [url, { method: "POST", body: Readable.from(["data"]) }],
  ],
  [
    "a Request with a stream",
    (url) => [
      new Request(url, { method: "POST", body: stream(), duplex: "half" }),
    ],
  ],
])("with retry: 0, %s is not buffered, and not replayed", async (_, call) => {
  const beforeError = vi.fn(({ error }) => error);
  const { app, api, origin, signIn } = await start({
    retry: 0,
    hooks: { beforeError: [beforeError] },
  });
  const clone = vi.spyOn(Request.prototype, "clone");
  const failure = failureOf(api(...call(`${origin}/a`)));
  await signIn();
  expect((await failure).code).toBe("not-replayed");
  expect(beforeError.mock.calls[0][0].error).toBe(await failure);
  await api(...call(`${origin}/a`));
  expect(app.hits("/a").map(({ body }) => String(body))).toEqual(["data"]);
  expect(clone).not.toHaveBeenCalled();
});

test("with retry: 0, a Request with any other body is replayed as it is", async () => {
  const { app, api, origin, signIn } = await start({ retry: 0 });
  const init = { method: "PATCH", body: "data", headers: { "x-own": "1" } };
  const result = api(new Request(`${origin}/a`, init));
  await signIn();
  await result;
  expect(app.hits("/a")).toMatchObject([
    { method: "PATCH", headers: { "x-own": "1", "content-length": "4" } },
  ]);
});

test("a probe does not count against `timeout`, and the app's 401 arrives whole", async () => {
  const { app } = await startProtectedApp();
  const hooks = iapHooks(
    createSession({ origin: app.url, probeUrl: "/ping", refresh() {} }),
  );
  const api = ky.create({ baseUrl: app.url, timeout: 1000, retry: 0, hooks });
  app.routes["/ping"] = (_, response) => setTimeout(() => response.end(), 1100);
  const error = await failureOf(api.post("/a?status=401"));
  expect([error.name, error.data]).toEqual(["HTTPError", "/a"]);
  expect(app.hits("/ping")).not.toEqual([]);
  expect(app.hits("/a")).toHaveLength(1);
});

test("no error shows the token", async () => {
  const { app } = await startProtectedApp();
  app.routes["/slow"] = () => {};
  const session = createSession({ origin: app.url, token: async () => "t" });
  const api = ky.create({
    baseUrl: app.url,
    retry: 0,
    hooks: iapHooks(session),
  });
  for (const error of [
    await failureOf(api("/a?status=404")),
    await failureOf(api("/a?drop")),
    await failureOf(api("/slow", { timeout: 30 })),
  ]) {
    expect([...error.request.headers], error.name).toEqual([]);
  }
  expect(app.hits("/a")[0].headers.authorization).toBe("Bearer t");
});

test("nor does the error that shouldRetry gets while the app's fetch has yet to end", async () => {
  const origin = "https://app.example";
  const session = createSession({ origin, token: async () => "t" });
  const shown = [];
  await failureOf(
    ky(`${origin}/a`, {
      hooks: iapHooks(session),
      fetch: () => new Promise(() => {}),
      timeout: 30,
      retry: {
        shouldRetry({ error }) {
          shown.push([...error.request.headers]);
          return false;
        },
      },
    }),
  );
  expect(shown.flat(2)).not.toContain("Bearer t");
  expect(shown).toHaveLength(1);
});

test("a later init hook that replaces fetch gains no retry from it", async () => {
  const { app, api, restore } = await start({
    retry: { limit: 0, ...noDelay },
  });
  restore();
  const init = [(options) => void Object.assign(options, { fetch })];
  await failureOf(api("/a?status=503", { hooks: { init } }));
  expect(app.hits("/a")).toHaveLength(1);
});

test("`json` is sent as with any init hook: ky's copy loses a hidden toJSON, but not that of a class", async () => {
  const { app, api, origin, restore } = await start();
  restore();
  const toJSON = () => ({ shown: 1 });
  const hidden = Object.defineProperty({ secret: 1 }, "toJSON", {
    value: toJSON,
  });
  class Model {
    secret = 1;
    toJSON() {
      return toJSON();
    }
  }
  const withEmptyHook = ky.create({
    baseUrl: origin,
    hooks: { init: [() => {}] },
  });
  for (const json of [hidden, { secret: 1, toJSON }, new Model()]) {
    await api.post("/ours", { json });
    await withEmptyHook.post("/theirs", { json });
  }
  const sent = (path) => app.hits(path).map(({ body }) => String(body));
  expect(sent("/ours")).toEqual(sent("/theirs"));
  expect(sent("/ours")).toEqual(['{"secret":1}', '{"shown":1}', '{"shown":1}']);
});
