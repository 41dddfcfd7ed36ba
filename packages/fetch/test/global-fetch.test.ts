import { createIapFetch } from "@iap-session/fetch";
import { describe, expect, test, vi } from "vitest";
import { createSession, startWorld } from "../../../test/support/world.ts";

const origin = "https://app.example";

test("it can be created where there is no fetch, and says so when called", async () => {
  vi.stubGlobal("fetch", undefined);
  const iapFetch = createIapFetch(createSession({ origin }));
  await expect(iapFetch(`${origin}/a`)).rejects.toThrow(/no global fetch/);
  vi.stubGlobal("fetch", async () => new Response("stub"));
  expect(await (await iapFetch(`${origin}/a`)).text()).toBe("stub");
});

test.each([
  ["a plain function", (stub) => stub],
  ["a mock function", vi.fn],
])("%s that replaces fetch later gets every request", async (_, wrap) => {
  const world = await startWorld();
  const iapFetch = createIapFetch(world.session);
  vi.stubGlobal(
    "fetch",
    wrap(async () => new Response("stub")),
  );
  const text = async () => (await iapFetch(`${world.origin}/a`)).text();
  expect(await Promise.all([text(), text()])).toEqual(["stub", "stub"]);
  expect(await text()).toBe("stub");
});

test("a stub gets the app's own URL, form and kind of headers", async () => {
  vi.stubGlobal("location", new URL(origin));
  const stub = vi.fn(async () => new Response());
  const body = new FormData();
  await createIapFetch(createSession({ origin }), stub)("/upload", {
    method: "POST",
    body,
    headers: { "X-Own": "1" },
  });
  const [url, init] = stub.mock.calls[0];
  expect(url).toBe("/upload");
  expect(init.body).toBe(body);
  expect(init.headers).toEqual({
    "X-Own": "1",
    "X-Requested-With": "XMLHttpRequest",
  });
});

describe.each([
  ["nothing", (inner) => inner],
  [
    "a synchronous wrapper",
    (inner) =>
      (...args) =>
        inner(...args),
  ],
  [
    "an asynchronous wrapper",
    (inner) =>
      async (...args) => {
        await null;
        return inner(...args);
      },
  ],
  [
    "a wrapper that rebuilds the request later",
    (inner) => async (input, init) => {
      await new Promise(setImmediate);
      return inner(new Request(input, init));
    },
  ],
])("as the global fetch of two sessions, under %s", (_, wrap) => {
  async function start() {
    const worlds = [await startWorld(), await startWorld()];
    for (const { session } of worlds) {
      vi.stubGlobal("fetch", createIapFetch(session));
    }
    const ours = fetch;
    const reached = vi.fn(ours);
    const wrapper = wrap(reached);
    vi.stubGlobal("fetch", wrapper === reached ? ours : wrapper);
    return { worlds, reached };
  }

  test("a write is replayed once", async () => {
    for (const { origin, signIn, sends, app } of (await start()).worlds) {
      const result = fetch(`${origin}/a`, { method: "POST", body: "1" });
      await signIn();
      expect((await result).status).toBe(200);
      expect(sends("/a")).toHaveLength(2);
      expect(app.hits("/a")).toHaveLength(1);
    }
  });

  test("a refused replay is not replayed", async () => {
    const [{ origin, signIn, sends, iap }] = (await start()).worlds;
    const result = fetch(`${origin}/a`);
    await signIn();
    iap.expire();
    expect((await result).status).toBe(401);
    expect(sends("/a")).toHaveLength(2);
  });

  test("requests after the first pass the wrapper once at most", async () => {
    const { worlds, reached } = await start();
    await fetch(`${worlds[0].app.url}/first`);
    reached.mockClear();
    expect((await fetch(`${worlds[0].app.url}/a`)).status).toBe(200);
    expect(reached.mock.calls.length).toBeLessThanOrEqual(1);
  });
});
