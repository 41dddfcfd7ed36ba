import { startEmulator } from "@iap-session/emulator";
import { describe, expect, test } from "vitest";
import { AJAX, cookieOf, MARKER, start } from "./start.ts";

/** Follows a silent sign-in that begins at `path`. */
async function signInAt(send, path) {
  const away = await send(path);
  const callback = (await send(away.headers.location)).headers.location;
  const back = await send(callback, { cookie: cookieOf(away) });
  return { callback, cookie: cookieOf(back), end: back.headers.location };
}

function statuses(send, cookie, ...paths) {
  return Promise.all(
    paths.map(async (path) => (await send(path, { ...AJAX, cookie })).status),
  );
}

describe("the way back from a sign-in", () => {
  test.each(["/a/b%20c", "//other.example/a"])(
    "is %s if that began it",
    async (path) => {
      const { iap, send } = await start({ signIn: "silent" });
      const { callback, end } = await signInAt(send, `${iap.url}${path}?q=1`);
      expect(callback).toContain(
        `${iap.url}${path}?gcp-iap-mode=AUTHENTICATING&`,
      );
      expect(end).toBe(`${iap.url}${path}?q=1`);
    },
  );

  test("is afterwards like any other URL of its path", async () => {
    const { app, iap, send } = await start({ signIn: "silent" });
    const { callback, cookie } = await signInAt(send, "/form");
    const urls = [callback, "/form?gcp-iap-mode=AUTHENTICATING"];
    for (const url of urls) {
      expect((await send(url, { cookie }, "POST")).status).toBe(200);
    }
    iap.expire();
    for (const url of urls) {
      expect((await send(url, { cookie }, "POST")).status).toBe(401);
      expect((await signInAt(send, url)).end).toBe(new URL(url, iap.url).href);
    }
    expect(app.received).toHaveLength(2);
    iap.configure({ publicPaths: ["/form"] });
    expect((await send(callback)).status).toBe(200);
  });
});

describe("protectedPaths", () => {
  const protectedPaths = ["/admin", "/api/admin/"];

  test("are whole segments, and share one cookie", async () => {
    const { send } = await start({ protectedPaths, signIn: "silent" });
    const inside = ["/admin", "/admin/a", "/api/admin", "/api/admin/a"];
    expect(await statuses(send, "", ...inside)).toEqual([401, 401, 401, 401]);
    expect(await statuses(send, "", "/", "/api", "/administrator")).toEqual([
      200, 200, 200,
    ]);
    const { cookie } = await signInAt(send, "/api/admin/a");
    expect(await statuses(send, cookie, ...inside)).toEqual([
      200, 200, 200, 200,
    ]);
  });

  test.each(["IDENTITY", "DO_SESSION_REFRESH", "CLEAR_LOGIN_COOKIE"])(
    "elsewhere, %s reaches the app, even in an outage",
    async (mode) => {
      const { iap, send } = await start({ protectedPaths, outage: 502 });
      const answer = await send(`/a?gcp-iap-mode=${mode}`, {
        cookie: iap.createCookie(),
      });
      expect(answer.body).toBe("/a");
      expect(answer.headers).not.toHaveProperty(MARKER);
    },
  );

  test("elsewhere, the app gets no account, and the client's own headers", async () => {
    const { app, iap, send } = await start({ protectedPaths });
    await send("/a", { cookie: iap.createCookie(), "x-goog-mine": "1" });
    const names = Object.keys(app.received[0].headers);
    expect(names.filter((name) => name.startsWith("x-goog-"))).toEqual([
      "x-goog-mine",
    ]);
  });

  test("the emulator's own pages lead to a path that IAP sees", async () => {
    const { iap, send } = await start({
      protectedPaths,
      signIn: "silent",
      denied: ["user@example.com"],
    });
    const denial = await send("/admin/a", { cookie: iap.createCookie() });
    expect(denial.body).toContain("/admin?gcp-iap-mode=CLEAR_LOGIN_COOKIE");
    const direct = await send("/_iap_emulator/sign-in");
    const back = await send(direct.headers.location, {
      cookie: cookieOf(direct),
    });
    expect(back.headers.location).toBe(`${iap.url}/admin`);
  });
});

describe("separateBackends", () => {
  const separateBackends = ["/api", "/api/v2"];
  const PATHS = ["/", "/api/a", "/api/v2/a"];

  async function startSignedIn() {
    const world = await start({ separateBackends });
    const cookie = PATHS.map((path) => world.iap.createCookie({ path })).join(
      "; ",
    );
    const all = () => statuses(world.send, cookie, ...PATHS);
    expect(await all()).toEqual([200, 200, 200]);
    return { ...world, cookie, all };
  }

  test("each has its own sign-in and cookie, and the longest prefix wins", async () => {
    const { send } = await start({ separateBackends, signIn: "silent" });
    const names = new Set();
    for (const path of PATHS) {
      const { cookie } = await signInAt(send, path);
      names.add(/^__Host-GCP_IAP_AUTH_TOKEN_\w{16}(?==)/.exec(cookie)[0]);
      expect(await statuses(send, cookie, ...PATHS)).toEqual(
        PATHS.map((other) => (other === path ? 200 : 401)),
      );
    }
    expect(names.size).toBe(3);
  });

  test("they are behind IAP, whatever protectedPaths says", async () => {
    const { send } = await start({ separateBackends, protectedPaths: [] });
    expect(await statuses(send, "", ...PATHS)).toEqual([200, 401, 401]);
  });

  test("expire() ends one backend's sessions, or all", async () => {
    const { iap, all } = await startSignedIn();
    iap.expire({ hostname: "other.localhost", path: "/api" });
    expect(await all()).toEqual([200, 200, 200]);
    iap.expire({ path: "/api" });
    expect(await all()).toEqual([200, 401, 200]);
    iap.expire({ path: "/" });
    expect(await all()).toEqual([401, 401, 200]);
    iap.expire();
    expect(await all()).toEqual([401, 401, 401]);
  });

  test("so does the route, which refuses a bad path", async () => {
    const { iap, send, all } = await startSignedIn();
    expect(
      await send("/_iap_emulator/expire?path=api", {}, "POST"),
    ).toMatchObject({ status: 400, body: expect.stringContaining("`path`") });
    expect(() => iap.expire({ path: "" })).toThrow("`path` must start with /");
    expect(() => iap.createCookie({ path: "api" })).toThrow("`path`");
    await send("/_iap_emulator/expire?path=/api/v2", {}, "POST");
    expect(await all()).toEqual([200, 200, 401]);
  });

  test("a sign-out ends only the session of the backend that gets it", async () => {
    const { send, cookie, all } = await startSignedIn();
    const answer = await send("/api?gcp-iap-mode=CLEAR_LOGIN_COOKIE", {
      cookie,
    });
    expect(cookie.split("; ")[1]).toContain(cookieOf(answer));
    expect(await all()).toEqual([200, 401, 200]);
  });
});

describe.each(["protectedPaths", "separateBackends"])("%s", (name) => {
  test.each([["/a"], [["a"]], [["/a/*"]], [["/a?b"]], [["/é"]], [[1]]])(
    "%j is a TypeError that names it",
    async (value) => {
      await expect(
        startEmulator({ target: "http://127.0.0.1:1", [name]: value }),
      ).rejects.toThrow(`\`${name}\` must be a list of path prefixes`);
    },
  );
});
