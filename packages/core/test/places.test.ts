// Which requests take an earlier one's place in the line.
import { attachIapSession } from "@iap-session/axios";
import { createIapFetch } from "@iap-session/fetch";
import { iapHooks } from "@iap-session/ky";
import axios from "axios";
import ky from "ky";
import { describe, expect, test, vi } from "vitest";
import { createSession, failureOf } from "../../../test/support/world.ts";
import { installFakePage, origin, pass } from "./fake-page.ts";

const after = (ms) => new Promise((resolve) => setTimeout(resolve, ms));
const OWN_HEADER = { "x-requested-with": "XMLHttpRequest" };
const asForm = (text) => {
  const form = new FormData();
  form.set("text", text);
  return form;
};

/** An expired session. The app logs the version, such as `v1`, in each save that it commits. */
function start({ hasLogin = false, wrap = false, loginLasts = true } = {}) {
  const page = installFakePage();
  const session = createSession({ prompt: false, silent: false });
  const app = { hasLogin, log: [] };
  async function transport(input, init) {
    const request = new Request(input, init);
    const text = `${request.url} ${await request.text()}`;
    if (!page.signedIn) return page.answer(false);
    const isLogin = request.url.endsWith("/login");
    if (!isLogin && !app.hasLogin) return after(10).then(() => UNAUTHORIZED());
    await after(isLogin ? 400 : 100);
    if (isLogin) app.hasLogin = true;
    else app.log.push(/\bv\d\b/.exec(text)[0]);
    if (!isLogin && !loginLasts) app.hasLogin = false;
    return new Response();
  }
  const UNAUTHORIZED = () => new Response(null, { status: 401 });
  const lower = createIapFetch(session, transport);
  const base = wrap
    ? (...args) => after(2).then(() => lower(...args))
    : transport;
  const iapFetch = createIapFetch(session, base);
  const iapKy = ky.create({
    fetch: base,
    hooks: iapHooks(session),
    throwHttpErrors: false,
  });
  const iapAxios = axios.create({
    adapter: "fetch",
    env: { fetch: base },
    validateStatus: null,
  });
  attachIapSession(iapAxios, session);
  const url = `${origin}/doc`;
  const post = (body, headers?) =>
    iapFetch(url, { method: "POST", body, headers });
  const clients = {
    fetch: post,
    "fetch, with a new FormData": (text) => post(asForm(text)),
    "fetch, with new bytes": (text) => post(new TextEncoder().encode(text)),
    "a Request": (body) => iapFetch(new Request(url, { method: "POST", body })),
    ky: (text, headers?) => iapKy.post(url, { json: { text }, headers }),
    axios: (text, headers?) => iapAxios.post(url, { text }, { headers }),
    "axios, with params": (text) =>
      iapAxios.post(url, undefined, { params: { text } }),
  };
  page.signedIn = false;
  return {
    app,
    session,
    clients,
    iapFetch,
    iapKy,
    logIn: () => iapFetch(`${origin}/login`, { method: "POST" }),
    /** Saves that are `gap` ms apart wait, and then the person signs in. */
    async waitWith(save, texts = ["v1", "v2", "v3"], gap = 1000) {
      for (const text of texts) {
        save(text);
        await pass(gap);
      }
      page.signedIn = true;
      page.emit("focus");
      await pass(page.probes.latency);
    },
  };
}

/** Lets time pass in steps, between which Node reads bodies with its own timers. */
async function passSlowly(ms) {
  for (let passed = 0; passed < ms; passed += 10) await pass(10);
}

/** A save that renews the app's login at its 401, after `delay` ms, and then repeats itself. */
const renewing =
  ({ logIn }, send, delay = 0) =>
  async (text) => {
    if ((await send(text)).status !== 401) return;
    if (delay) await after(delay);
    await logIn();
    await send(text);
  };

const CLIENTS = [
  "fetch",
  "fetch, with a new FormData",
  "fetch, with new bytes",
  "a Request",
  "ky",
  "axios",
  "axios, with params",
];

describe("when the app's own login has lapsed too", () => {
  test.each(CLIENTS)(
    "a repeat through %s keeps its place, and a new save does not take it",
    async (name) => {
      const world = start();
      const save = renewing(world, world.clients[name]);
      await world.waitWith(save);
      await passSlowly(200);
      save("v4");
      await passSlowly(1500);
      expect(world.app.log).toEqual(["v1", "v2", "v3", "v4"]);
    },
  );

  test("a repeat keeps its place beneath an asynchronous wrapper", async () => {
    const world = start({ wrap: true });
    await world.waitWith(renewing(world, world.clients.ky));
    await passSlowly(1500);
    expect(world.app.log).toEqual(["v1", "v2", "v3"]);
  });

  test.each([
    [["v1"], 20],
    [["v1"], 200],
    [["v1", "v2", "v3"], 20],
    [["v1", "v2", "v3"], 200],
  ])(
    "with %j waiting and a renewal that begins 30 ms late, a save %i ms after the sign-in has the last word",
    async (texts, delay) => {
      const world = start();
      const save = renewing(world, world.clients.fetch, 30);
      await world.waitWith(save, texts);
      await pass(delay);
      save("v4");
      await passSlowly(3000);
      expect(world.app.log).toEqual([...texts, "v4"]);
    },
  );

  test("a save waits for the repeat of the only write that waited, even if the login is back before that", async () => {
    const world = start();
    await world.waitWith(renewing(world, world.clients.fetch), ["v1"]);
    await pass(200);
    world.app.hasLogin = true;
    world.clients.fetch("v2");
    await passSlowly(1000);
    expect(world.app.log).toEqual(["v1", "v2"]);
  });

  test("the newest text, saved at once at the 401, goes last", async () => {
    const { app, clients, waitWith } = start();
    await waitWith(async (text) => {
      if ((await clients.fetch(text)).ok) return;
      app.hasLogin = true;
      clients.fetch("v4");
    });
    await passSlowly(3000);
    expect(app.log).toEqual(["v2", "v3", "v4"]);
  });

  test("writes that were refused together each renew the login, and go before a later one", async () => {
    const world = start();
    const save = renewing(world, world.clients.fetch);
    await world.waitWith(
      (texts) => texts.forEach(save),
      [["v1", "v2"], ["v3"]],
    );
    await passSlowly(1000);
    expect(world.app.log).toEqual(["v1", "v2", "v3"]);
  });

  test("with `token`, a request that follows signOut() at the 401 is sent", async () => {
    installFakePage();
    const session = createSession({
      token: () => after(900).then(() => "token"),
    });
    const transport = vi.fn(async () => new Response());
    transport.mockResolvedValueOnce(new Response(null, { status: 401 }));
    const post = (path) =>
      createIapFetch(session, transport)(origin + path, { method: "POST" });
    const result = post("/doc").then(() => {
      session.signOut();
      return post("/login");
    });
    await pass(2000);
    expect((await result).status).toBe(200);
  });
});

describe("a new save that sets X-Requested-With itself", () => {
  test("goes last", async () => {
    const { app, clients, waitWith } = start({ hasLogin: true });
    await waitWith(clients.fetch);
    clients.fetch("v4", OWN_HEADER);
    await passSlowly(1000);
    expect(app.log).toEqual(["v1", "v2", "v3", "v4"]);
  });

  test("goes last from another client", async () => {
    const { app, clients, waitWith } = start({ hasLogin: true });
    await waitWith(clients.fetch);
    clients.axios("v4", OWN_HEADER);
    await passSlowly(1000);
    expect(app.log).toEqual(["v1", "v2", "v3", "v4"]);
  });

  test("goes last though it is just like the first, as when a switch is set to on, off and on", async () => {
    const { app, clients, waitWith } = start({ hasLogin: true });
    const save = (text) => clients.fetch(text, OWN_HEADER);
    await waitWith(save, ["v1", "v0"]);
    save("v1");
    await passSlowly(1000);
    expect(app.log).toEqual(["v1", "v0", "v1"]);
  });
});

describe.each([
  ["", undefined],
  [" that sets X-Requested-With itself", OWN_HEADER],
])("beneath an asynchronous wrapper, a request%s", (_, headers) => {
  test.each(["fetch", "ky", "axios"])(
    "from %s does not wait for itself",
    async (name) => {
      const { app, clients, waitWith } = start({ hasLogin: true, wrap: true });
      await waitWith((text) => clients[name](text, headers));
      await passSlowly(400);
      expect(app.log).toEqual(["v1", "v2", "v3"]);
    },
  );
});

describe("a sign-out stops a write that has left the line", () => {
  async function startWaiting(wrap) {
    const page = installFakePage();
    const session = createSession({ prompt: false, silent: false });
    const transport = vi.fn(async () => page.answer(page.signedIn));
    const send = createIapFetch(session, wrap(transport, session));
    page.signedIn = false;
    session.ensure().catch(() => {});
    await pass(100);
    const result = failureOf(send(`${origin}/doc`, { method: "POST" }));
    page.signedIn = true;
    page.emit("focus");
    return { page, session, transport, result };
  }

  test("in that same tick", async () => {
    const { session, transport, result } = await startWaiting((inner) => inner);
    // The guard on leaving the page is lifted as the last write leaves the line.
    const listen = addEventListener;
    vi.stubGlobal("addEventListener", (type, listener, options) => {
      if (type === "beforeunload")
        options.signal.addEventListener("abort", () => session.signOut());
      listen(type, listener, options);
    });
    await pass(100);
    expect([(await result).code, transport.mock.calls]).toEqual([
      "cancelled",
      [],
    ]);
  });

  test("and stays in a wrapper until the next account has signed in", async () => {
    const { page, session, transport, result } = await startWaiting(
      (inner, own) =>
        (...args) =>
          after(5000).then(() => createIapFetch(own, inner)(...args)),
    );
    await pass(100);
    session.signOut();
    await pass(1000);
    session.signIn();
    page.finishSignIn();
    await pass(5000);
    expect([(await result).code, transport.mock.calls]).toEqual([
      "cancelled",
      [],
    ]);
  });

  test("and is still in a wrapper", async () => {
    const { session, transport, result } = await startWaiting(
      (inner, own) =>
        (...args) =>
          after(500).then(() => createIapFetch(own, inner)(...args)),
    );
    await pass(100);
    session.signOut();
    await pass(1000);
    expect([(await result).code, transport.mock.calls]).toEqual([
      "cancelled",
      [],
    ]);
  });
});

describe("while the line waits for the app to repeat a write", () => {
  test.each([
    [
      "the same body to another path",
      "fetch",
      ({ iapFetch }) =>
        iapFetch(`${origin}/v4`, { method: "POST", body: "v1" }),
    ],
    [
      "other params",
      "axios, with params",
      ({ clients }) => clients["axios, with params"]("v4"),
    ],
    [
      "a body that cannot be compared",
      "fetch",
      ({ iapFetch }) =>
        iapFetch(`${origin}/doc`, {
          method: "POST",
          body: new Response("v4").body,
          duplex: "half",
        }),
    ],
  ])("a write with %s is no repeat", async (_, name, write) => {
    const world = start();
    await world.waitWith(renewing(world, world.clients[name]));
    await passSlowly(200);
    world.app.hasLogin = true;
    write(world);
    await passSlowly(3000);
    expect(world.app.log).toEqual(["v1", "v2", "v3", "v4"]);
  });

  test("a new save waits too, though no renewal is under way", async () => {
    const { app, clients, waitWith } = start();
    await waitWith(
      async (text) => {
        if (!(await clients.fetch(text)).ok)
          setTimeout(clients.fetch, 500, text);
      },
      ["v1"],
    );
    await pass(200);
    app.hasLogin = true;
    clients.fetch("v2");
    await passSlowly(1000);
    expect(app.log).toEqual(["v1", "v2"]);
  });

  test("a client's own retry is that repeat, and ends the pause", async () => {
    const { app, iapKy, waitWith } = start();
    const retry = { methods: ["post"], statusCodes: [401], delay: () => 300 };
    await waitWith((body) =>
      iapKy.post(`${origin}/doc`, { body, retry, throwHttpErrors: true }),
    );
    await passSlowly(200);
    app.hasLogin = true;
    await passSlowly(1000);
    expect(app.log).toEqual(["v1", "v2", "v3"]);
  });

  test("a new write that was taken for the renewal, and refused, is repeated last", async () => {
    const world = start();
    await world.waitWith(renewing(world, world.clients.fetch));
    await passSlowly(30);
    const publish = () =>
      world.iapFetch(`${origin}/publish`, { method: "POST", body: "v4" });
    publish().then(() => {
      world.app.hasLogin = true;
      setTimeout(publish, 150);
    });
    await passSlowly(3000);
    expect(world.app.log).toEqual(["v1", "v2", "v3", "v4"]);
  });
});

test("saves keep their order though the app wants a new login for each", async () => {
  const world = start({ loginLasts: false });
  const texts = ["v1", "v2", "v3", "v4", "v5"];
  // Each renewal begins sooner than the one before, so that they would end in reverse if they overlapped.
  const delays = [80, 60, 40, 20, 0];
  await world.waitWith(
    (text) => renewing(world, world.clients.fetch, delays.shift())(text),
    texts,
  );
  await passSlowly(4000);
  expect(world.app.log).toEqual(texts);
});

test("on, off and on keep their order with the app's own X-Requested-With, though none of them was refused", async () => {
  const { app, clients, session, waitWith } = start({ hasLogin: true });
  const save = (text) => clients.fetch(text, OWN_HEADER);
  session.ensure();
  await pass(100);
  await waitWith(save, ["v1", "v0"]);
  await passSlowly(20);
  save("v1");
  await passSlowly(1000);
  expect(app.log).toEqual(["v1", "v0", "v1"]);
});
