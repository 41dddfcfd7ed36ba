import { createIapFetch } from "@iap-session/fetch";
import NodeForm from "form-data";
import * as nodeFetch from "node-fetch";
import * as undici from "undici";
import { expect, test } from "vitest";
import {
  createSession,
  failureOf,
  startProtectedApp,
  startWorld,
} from "../../../test/support/world.ts";

test.each([
  ["undici", undici.fetch, undici.Request],
  ["node-fetch", nodeFetch.default, nodeFetch.Request],
])(
  "over %s, a Request of that package is sent, and is replayed unless it has a body",
  async (_, base, Own) => {
    const { app, origin, session, signIn } = await startWorld();
    const iapFetch = createIapFetch(session, base);
    const post = (path, body?) =>
      iapFetch(
        new Own(origin + path, {
          method: "POST",
          body,
          headers: { "x-own": "1" },
        }),
      );
    const [empty, failure] = [post("/empty"), failureOf(post("/full", "x"))];
    await signIn();
    expect([(await empty).status, (await failure).code]).toEqual([
      200,
      "not-replayed",
    ]);
    await post("/full", "x");
    expect(
      app.received.map(({ path, body, headers }) => [
        path,
        String(body),
        headers["x-own"],
      ]),
    ).toEqual([
      ["/empty", "", "1"],
      ["/full", "x", "1"],
    ]);
  },
);

test("over node-fetch, a form of the form-data package is sent, and counts as a stream", async () => {
  const { app, origin, session, signIn } = await startWorld();
  function post() {
    const body = new NodeForm();
    body.append("note", "typed");
    return createIapFetch(session, nodeFetch.default)(`${origin}/a`, {
      method: "POST",
      body,
    });
  }
  const failure = failureOf(post());
  await signIn();
  expect((await failure).code).toBe("not-replayed");
  await post();
  expect(app.hits("/a").map(({ body }) => String(body))).toEqual([
    expect.stringContaining("typed"),
  ]);
});

test("a subclass of Request may take arguments of its own", async () => {
  const { origin, session, signIn } = await startWorld();
  class ApiRequest extends Request {
    constructor(path) {
      super(origin + path);
    }
  }
  const result = createIapFetch(session)(new ApiRequest("/a"));
  await signIn();
  expect(await (await result).text()).toBe("/a");
});

test.each([
  ["passes `init` on", (request, init) => fetch(request, init)],
  [
    "copies the headers of `init`",
    (request, init) =>
      fetch(request, { ...init, headers: new Headers(init.headers) }),
  ],
  ["ignores `init`", (request) => fetch(request)],
])(
  "a wrapped fetch that %s sends the token, and a header that it sets on the Request",
  async (_, onward) => {
    const { app, iap } = await startProtectedApp();
    const origin = `http://127.0.0.1:${iap.port}`;
    const session = createSession({
      origin,
      token: async () => iap.createToken(),
    });
    const iapFetch = createIapFetch(session, (request, init) => {
      request.headers.set("x-trace", "1");
      return onward(request, init);
    });
    const request = new Request(`${origin}/a`);
    expect((await iapFetch(request)).status).toBe(200);
    expect(app.hits("/a")[0].headers["x-trace"]).toBe("1");
    expect(request.headers.has("authorization")).toBe(false);
  },
);

test("a key that the app adds to its Request later does not get a write replayed", async () => {
  const { app, iap, origin, session, restore, signIn } = await startWorld();
  restore();
  app.routes["/order"] = (_, response) => {
    iap.expire();
    response.writeHead(303, { location: "/receipt" }).end();
  };
  const request = new Request(`${origin}/order`, { method: "POST" });
  const failure = failureOf(createIapFetch(session)(request));
  request.headers.set("idempotency-key", "for the next call");
  await signIn();
  expect((await failure).code).toBe("not-replayed");
});
