import { describe, expect, test } from "vitest";
import { cookieOf, MARKER, start } from "./start.ts";

const links = ({ body }) =>
  [...body.matchAll(/<a href="(.*?)"/g)].map(([, href]) =>
    href.replaceAll("&#38;", "&"),
  );

describe("signInPage", () => {
  test("same-host redirects to a chooser on the app's host, which answers every method", async () => {
    const { app, iap, send } = await start({
      signIn: "interactive",
      signInPage: "same-host",
    });
    const away = await send("/page");
    expect(away.headers.location).toContain(`${iap.url}/_iap_emulator/`);
    for (const method of ["GET", "POST", "PUT", "DELETE"]) {
      const page = await send(away.headers.location, {}, method);
      expect(page.status).toBe(200);
      expect(page.headers).not.toHaveProperty(MARKER);
      expect(links(page)).toHaveLength(2);
    }
    const [callback] = links(await send(away.headers.location));
    const back = await send(callback, { cookie: cookieOf(away) });
    expect(back.headers.location).toBe(`${iap.url}/page`);
    expect(app.received).toEqual([]);
  });

  test("same-host signs in silently by redirects, also when opened directly", async () => {
    const { iap, send } = await start({
      signIn: "silent",
      signInPage: "same-host",
    });
    const away = await send("/page");
    const callback = (await send(away.headers.location)).headers.location;
    const back = await send(callback, { cookie: cookieOf(away) });
    expect((await send("/page", { cookie: cookieOf(back) })).status).toBe(200);

    const direct = await send("/_iap_emulator/sign-in");
    const home = await send(direct.headers.location, {
      cookie: cookieOf(direct),
    });
    expect(home.headers.location).toBe(`${iap.url}/`);
  });

  test("in-place answers 200 with the chooser instead of a redirect, and leaves a 401 alone", async () => {
    const { app, iap, send } = await start({
      signIn: "interactive",
      signInPage: "in-place",
    });
    const page = await send("/page?q=1");
    expect(page).toMatchObject({
      status: 200,
      headers: { "x-sign-in-page": "true" },
    });
    expect(page.body).not.toContain("http-equiv");
    const back = await send(links(page)[1], { cookie: cookieOf(page) });
    expect(back.headers.location).toBe(`${iap.url}/page?q=1`);
    expect((await send("/page", {}, "POST")).status).toBe(401);
    iap.configure({ ajax: 302 });
    expect((await send("/page", {}, "POST")).status).toBe(200);
    expect(app.received).toEqual([]);
  });

  test("in-place with a silent sign-in is a page that goes on by itself, also in a frame", async () => {
    const { send } = await start({ signIn: "silent", signInPage: "in-place" });
    const page = await send("/page");
    expect(page.body).toMatch(
      /http-equiv="refresh" content="0; url=.*AUTHENTICATING/,
    );
    expect(page.headers).not.toHaveProperty("x-frame-options");
  });
});

test.each([
  ["each", [302, 302]],
  ["single", [400, 302]],
])(
  "with nonce: %s, two overlapping sign-ins end in %j",
  async (nonce, expected) => {
    const { send } = await start({ signIn: "silent", nonce });
    const attempts = [await send("/a"), await send("/b")];
    const jar = new Map(attempts.map((away) => cookieOf(away).split("=")));
    const cookie = [...jar].map((pair) => pair.join("=")).join("; ");
    const statuses = [];
    for (const away of attempts) {
      const callback = (await send(away.headers.location)).headers.location;
      statuses.push((await send(callback, { cookie })).status);
    }
    expect(statuses).toEqual(expected);
  },
);

describe("CLEAR_LOGIN_COOKIE", () => {
  test.each(["signed in", "denied", "signed out"])(
    "%s, it removes the cookie and returns to the URL",
    async (state) => {
      const { app, iap, send } = await start({
        denied: state === "denied" ? ["user@example.com"] : [],
      });
      const cookie = iap.createCookie();
      const other = iap.createCookie({ account: "other@example.com" });
      if (state === "signed out") iap.expire();
      const answer = await send(
        "/a?x=1%202&gcp-iap-mode=CLEAR_LOGIN_COOKIE&y",
        { cookie },
      );
      expect(answer).toMatchObject({
        status: 302,
        headers: { location: `${iap.url}/a?x=1%202&y`, [MARKER]: "true" },
      });
      expect(answer.headers["set-cookie"][0]).toContain(
        `${cookie.split("=")[0]}=; Max-Age=0`,
      );
      expect((await send("/a", { cookie }, "POST")).status).toBe(401);
      expect(app.received).toEqual([]);
      expect((await send("/a", { cookie: other })).status).toBe(
        state === "signed out" ? 302 : 200,
      );
    },
  );

  test("a remembered sign-in asks at first and after it, and otherwise takes the last account", async () => {
    const { iap, send } = await start({ signIn: "remembered" });
    const visitSite = async () => send((await send("/")).headers.location);
    const away = await send("/");
    const chooser = await send(away.headers.location);
    await send(links(chooser)[1], { cookie: cookieOf(away) });
    iap.expire();
    expect((await visitSite()).headers.location).toContain("account=other%40");
    await send("/?gcp-iap-mode=CLEAR_LOGIN_COOKIE");
    expect(links(await visitSite())).toHaveLength(2);
  });
});

test("FORCE_LOGIN demands a sign-in on a public path, and then returns to it", async () => {
  const { app, iap, send } = await start({
    signIn: "silent",
    publicPaths: ["/"],
  });
  const away = await send("/?q=1&gcp-iap-mode=FORCE_LOGIN");
  const callback = (await send(away.headers.location)).headers.location;
  const back = await send(callback, { cookie: cookieOf(away) });
  const home = await send(back.headers.location, { cookie: cookieOf(back) });
  expect(home.headers.location).toBe(`${iap.url}/?q=1`);
  expect(app.received).toEqual([]);
});

test("SESSION_REFRESHER needs a session, and is a page that reloads before that ends", async () => {
  const { app, iap, send } = await start({ ttl: 400_000 });
  const path = "/?gcp-iap-mode=SESSION_REFRESHER";
  expect((await send(path)).status).toBe(302);
  const page = await send(path, { cookie: iap.createCookie() });
  expect(page.body).toContain('http-equiv="refresh" content="300"');
  expect(page.headers).not.toHaveProperty("x-frame-options");
  expect(app.received).toEqual([]);
});

test.each(["CLEAR_LOGIN_COOKIE", "FORCE_LOGIN", "SESSION_REFRESHER"])(
  "a generic proxy passes %s on to the app",
  async (mode) => {
    const { iap, send } = await start({ proxy: "generic" });
    const answer = await send(`/a?gcp-iap-mode=${mode}`, {
      cookie: iap.createCookie(),
    });
    expect(answer.body).toBe("/a");
  },
);
