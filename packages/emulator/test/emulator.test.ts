import { once } from "node:events";
import { startEmulator } from "@iap-session/emulator";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { WebSocket } from "ws";
import { AJAX, cookieOf, MARKER, start } from "./start.ts";

const PREFLIGHT = {
  origin: "http://app.localhost",
  "access-control-request-method": "PUT",
};

describe("signed out", () => {
  test.each([
    ["GET", { accept: "text/html,*/*" }, {}, 302],
    ["GET", { accept: "*/*" }, {}, 302],
    ["HEAD", {}, {}, 302],
    ["GET", AJAX, {}, 401],
    ["GET", AJAX, { ajax: 302 }, 302],
    ["POST", {}, {}, 401],
    ["DELETE", {}, {}, 401],
    ["GET", { accept: "application/json" }, {}, 401],
    ["GET", { accept: "application/json" }, { jsonGet: 302 }, 302],
    ["GET", { authorization: "Bearer junk" }, {}, 401],
    ["OPTIONS", PREFLIGHT, {}, 401],
    ["OPTIONS", PREFLIGHT, { preflight: 302 }, 302],
    ["GET", {}, { outage: 429 }, 429],
  ])(
    "%s %j with %j gets a marked %i",
    async (method, headers, settings, status) => {
      const { app, send } = await start(settings);
      expect(await send("/a", headers, method)).toMatchObject({
        status,
        headers: { [MARKER]: "true" },
      });
      expect(app.received).toEqual([]);
    },
  );

  test("a 401 has IAP's text and no cookie; each 302 leaves a new nonce", async () => {
    const { send } = await start();
    const refusal = await send("/a", AJAX);
    expect(refusal.body).toBe("Invalid IAP credentials: empty token");
    expect(refusal.headers).not.toHaveProperty("set-cookie");
    const nonces = [cookieOf(await send("/a")), cookieOf(await send("/a"))];
    expect(nonces[0]).toMatch(/^GCP_IAP_XSRF_NONCE_[\w-]{22}=1$/);
    expect(nonces[0]).not.toBe(nonces[1]);
  });

  test.each([
    ["all", [true, true]],
    ["redirects", [false, true]],
    ["none", [false, false]],
  ])(
    "cors: %s gives a 401 and a 302 CORS headers: %j",
    async (cors, expected) => {
      const { send } = await start({ cors });
      const origin = "http://app.localhost";
      const answers = [
        await send("/a", { origin }, "POST"),
        await send("/a", { origin }),
      ];
      expect(
        answers.map(
          ({ headers }) => headers["access-control-allow-origin"] === origin,
        ),
      ).toEqual(expected);
    },
  );

  test("forwarded preflights and public paths reach the app, with no claimed account", async () => {
    const { app, send } = await start({
      preflight: "forward",
      publicPaths: ["/public"],
    });
    expect((await send("/a", PREFLIGHT, "OPTIONS")).status).toBe(204);
    expect(
      (await send("/public", { "x-goog-authenticated-user-email": "me" }))
        .status,
    ).toBe(200);
    expect(app.hits("/public")[0].headers).not.toHaveProperty(
      "x-goog-authenticated-user-email",
    );
  });

  test("IDENTITY can answer 200 with text", async () => {
    const { send } = await start({ signedOutIdentity: 200 });
    expect(await send("/?gcp-iap-mode=IDENTITY", AJAX)).toMatchObject({
      status: 200,
      body: "Not signed in.",
    });
  });
});

describe("sign-in", () => {
  test("goes through another site and back, and needs its nonce cookie", async () => {
    const { app, iap, send } = await start({ signIn: "silent" });
    const away = await send("/page?q=1");
    expect(new URL(away.headers.location).hostname).toBe("idp.localhost");
    const callback = (await send(away.headers.location)).headers.location;
    expect(await send(callback)).toMatchObject({
      status: 400,
      body: expect.stringContaining("Error code 9"),
    });

    const back = await send(callback, { cookie: cookieOf(away) });
    expect(back.headers.location).toBe(`${iap.url}/page?q=1`);
    expect(back.headers["set-cookie"][0]).toMatch(
      /^__Host-GCP_IAP_AUTH_TOKEN_\w{16}=.*SameSite=None; Secure$/,
    );
    expect((await send("/page", { cookie: cookieOf(back) })).body).toBe(
      "/page",
    );
    expect(app.received[0].headers["x-goog-authenticated-user-email"]).toBe(
      "accounts.google.com:user@example.com",
    );
  });

  test("its page cannot be framed, and shows account names as text", async () => {
    const { send } = await start({
      accounts: ["<b>@example.com"],
      coop: "enforced",
    });
    const page = await send((await send("/")).headers.location);
    expect(page.headers).toMatchObject({
      "x-frame-options": "DENY",
      "cross-origin-opener-policy": "same-origin",
    });
    expect(page.body).toContain("&#60;b&#62;@example.com");
    expect(page.body).not.toContain("<b>");
  });
});

describe("signed in", () => {
  test("each host has its own session, and expires on its own", async () => {
    const { iap, send } = await start();
    const api = `http://api.localhost:${iap.port}/`;
    const own = { cookie: iap.createCookie() };
    const apis = { cookie: iap.createCookie({ hostname: "api.localhost" }) };
    expect((await send(api, own)).status).toBe(302);
    iap.expire("localhost");
    expect([
      (await send("/", own)).status,
      (await send(api, apis)).status,
    ]).toEqual([302, 200]);
    await send("/_iap_emulator/expire", {}, "POST");
    expect((await send(api, apis)).status).toBe(302);
  });

  test("a session ends after ttl unless the refresh page renews it, and a token at its exp", async () => {
    vi.useFakeTimers({ toFake: ["Date"] });
    onTestFinished(() => vi.useRealTimers());
    const { iap, send } = await start({ ttl: 1000 });
    const [idle, renewed] = [
      { cookie: iap.createCookie() },
      { cookie: iap.createCookie() },
    ];
    const bearer = {
      authorization: `Bearer ${iap.createToken({ ttl: 1000 })}`,
    };
    vi.setSystemTime(Date.now() + 900);
    expect((await send("/", bearer)).status).toBe(200);
    await send("/?gcp-iap-mode=DO_SESSION_REFRESH", renewed);
    vi.setSystemTime(Date.now() + 900);
    expect([
      (await send("/", idle)).status,
      (await send("/", renewed)).status,
    ]).toEqual([302, 200]);
    expect(await send("/", bearer)).toMatchObject({
      status: 401,
      body: expect.stringContaining("JWT has expired"),
    });
  });

  test.each([403, 302])(
    "a denied account gets %i, but can read its IDENTITY",
    async (denial) => {
      const { iap, send } = await start({
        denial,
        denied: ["user@example.com"],
      });
      const headers = { cookie: iap.createCookie(), ...AJAX };
      expect((await send("/", headers)).status).toBe(denial);
      const identity = JSON.parse(
        (await send("/any?gcp-iap-mode=IDENTITY", headers)).body,
      );
      expect(identity.email).toBe("accounts.google.com:user@example.com");
    },
  );

  test("cookieLimit refuses a larger Cookie header", async () => {
    const { iap, send } = await start({ cookieLimit: 8192 });
    expect(
      (
        await send("/", {
          cookie: `${iap.createCookie()}; a=${"x".repeat(8192)}`,
        })
      ).status,
    ).toBe(431);
  });

  test("only a WebSocket's upgrade is checked", async () => {
    const { iap, app } = await start();
    const headers = { cookie: iap.createCookie() };
    const open = new WebSocket(iap.url, { headers });
    await once(open, "message");
    iap.expire();
    for (const socket of app.sockets.clients) socket.send("still here");
    expect(String((await once(open, "message"))[0])).toBe("still here");
    const [error] = await once(new WebSocket(iap.url, { headers }), "error");
    expect(error.message).toContain("302");
  });

  test("a target that is down gives a 502 that names it", async () => {
    const { app, iap, send } = await start();
    app.close();
    expect(await send("/", { cookie: iap.createCookie() })).toMatchObject({
      status: 502,
      body: expect.stringContaining(app.url),
    });
  });
});

test.each([
  ["target", "localhost:5173"],
  ["port", -1],
  ["signIn", "quiet"],
  ["ttl", "1"],
  ["audience", ""],
  ["accounts", []],
  ["accounts", ["a\r\nb"]],
  ["signin", "silent"],
])("%s: %j is a TypeError that names it", async (name, value) => {
  await expect(
    startEmulator({ target: "http://127.0.0.1:1", [name]: value }),
  ).rejects.toThrow(`\`${name}\``);
});
