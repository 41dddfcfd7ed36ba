import { describe, expect, onTestFinished, test } from "vitest";
import { freePort, listen } from "../../../test/support/server.ts";
import { startProtectedApp } from "../../../test/support/world.ts";
import { positions } from "../../../test/switches/positions.ts";
import { survey } from "../src/check/survey.ts";
import { parseFlags } from "../src/flags.ts";
import { check, checkAsJson } from "./run-check.ts";
import { listenWithTls } from "./tls.ts";

/** An origin on the same site as the test servers. It only goes in an Origin header: nothing is sent there. */
const FROM = ["--from", "http://127.0.0.1:1"];
const MARKED = { "x-goog-iap-generated-response": "true" };
const NEED_A_SESSION = ["signIn", "denial", "coop", "cookie", "cookieLimit"];

async function deploy(settings?) {
  const world = await startProtectedApp(settings);
  return { ...world, url: `http://127.0.0.1:${world.iap.port}` };
}

/** A server that answers with the status, headers and body that `answer` returns. */
async function serve(answer) {
  const received = [];
  const server = await listen((request, response) => {
    received.push(request);
    const [status, headers, body] = answer(request);
    response.writeHead(status, headers).end(body);
  });
  onTestFinished(server.close);
  return { ...server, received };
}

describe("against the emulator", () => {
  test.each([
    ...positions,
    { signInPage: "in-place" },
    { outage: 429 },
    { outage: 502 },
    { publicPaths: ["/favicon.ico"] },
    { proxy: "generic", ajax: 302, signInPage: "same-host", nonce: "single" },
    { signInPage: "in-place", ajax: 302, preflight: 302, cors: "redirects" },
    { ajax: 302, jsonGet: 302, cors: "none", preflight: "forward" },
  ])("it finds %j, or says that it cannot see it", async (position) => {
    const { url } = await deploy(position);
    const visible = Object.entries(position).filter(
      ([name]) => !NEED_A_SESSION.includes(name),
    );
    for (const from of [[], FROM]) {
      const { flags, unseen } = await checkAsJson(url, ...from);
      expect(parseFlags(["--target", url, ...flags])).toEqual({
        target: url,
        port: 8080,
        ...Object.fromEntries(visible),
      });
      if (!position.outage) expect(unseen).toEqual(NEED_A_SESSION);
    }
  });

  test("with no 401 to look at, it does not guess which answers have CORS headers", async () => {
    const { url } = await deploy({
      ajax: 302,
      jsonGet: 302,
      preflight: 302,
      cors: "redirects",
    });
    expect((await checkAsJson(url)).unseen).toContain("cors");
  });

  test("it prints a few plain lines", async () => {
    const { url, iap } = await deploy({
      ajax: 302,
      publicPaths: ["/favicon.ico"],
    });
    const { code, stdout } = await check(url);
    expect(code).toBe(1);
    expect(stdout.replaceAll(iap.port, "PORT")).toMatchInlineSnapshot(`
      "http://127.0.0.1:PORT/, with no session:

        ok       IAP is in front. A page load gets 302 to http://idp.localhost:PORT/o/oauth2/v2/auth.
        ok       A script's GET is redirected. Once a probe confirms the expiry, it will wait for the sign-in and be sent again.
        limit    A POST is redirected, which does not prove that your app never got it. It will not be sent again, and will reject with not-replayed.
                 Set canReplay for writes that are safe to repeat.
        problem  probeUrl /favicon.ico gets 200 with no session: it is not behind the proxy.
                 Set probeUrl to a small static file that is behind the proxy, and pass it here as --probe-url.
        ok       The default refreshUrl leads to the sign-in.

      Fix each problem before you rely on the library here.
      This check does not sign in, so it cannot tell whether a sign-in needs a click, or which values of the emulator's --sign-in, --denial, --coop, --cookie, --cookie-limit match this deployment.
      To make the emulator imitate this deployment, start it with: --ajax 302 --public-paths /favicon.ico"
    `);
  });

  const forward = { preflight: "forward" };
  test.each([
    [{}, [], {}, ""],
    [{ proxy: "generic" }, [], {}, ""],
    [{ signedOutIdentity: 200 }, [], {}, ""],
    [
      { provider: "identity-platform" },
      [],
      { provider: "limit" },
      "GCIP_SIGNOUT",
    ],
    [{ ajax: 302 }, [], { writes: "limit" }, "canReplay"],
    [{ outage: 502 }, [], { proxy: "problem" }, "Try again"],
    [{ signInPage: "in-place" }, [], { proxy: "limit" }, "isExpired"],
    [
      { signInPage: "in-place", ajax: 302 },
      [],
      { proxy: "limit", scripts: "problem", probeUrl: "problem" },
      "isExpired",
    ],
    [
      { publicPaths: ["/favicon.ico"] },
      [],
      { probeUrl: "problem" },
      "Set probeUrl to a small static file",
    ],
    [{ publicPaths: ["/favicon.ico"] }, ["--probe-url", "/ping"], {}, ""],
    [
      { publicPaths: ["/ping"] },
      ["--probe-url", "/ping"],
      { probeUrl: "problem" },
      "Set probeUrl",
    ],
    [{}, ["--refresh-url", "/again"], {}, ""],
    [
      { publicPaths: ["/again"] },
      ["--refresh-url", "/again"],
      { refreshUrl: "problem" },
      "Set refreshUrl",
    ],
    [{ nonce: "single" }, [], { serviceWorker: "limit" }, "the worker's file"],
    [{ nonce: "single", publicPaths: ["/iap-session-sw.js"] }, [], {}, ""],
    [{}, FROM, { preflight: "problem" }, "allowHttpOptions"],
    [forward, FROM, {}, ""],
    [
      { ...forward, cors: "redirects" },
      FROM,
      { cors: "limit" },
      "page's origin",
    ],
    [
      forward,
      ["--from", "http://localhost:1"],
      { cookies: "limit" },
      "page's origin",
    ],
    [
      { ...forward, nonce: "single", jsonGet: 302 },
      FROM,
      { cookies: "problem" },
      "page's origin",
    ],
  ])(
    "%j with %j has the faults %j",
    async (settings, flags, faults, remedy) => {
      const report = await checkAsJson((await deploy(settings)).url, ...flags);
      expect(report.faults).toEqual(faults);
      expect(report.remedies).toContain(remedy);
      expect(report.code).toBe(
        Object.values(faults).includes("problem") ? 1 : 0,
      );
    },
  );

  test("an app that does not answer preflights is told to", async () => {
    const { app, url } = await deploy(forward);
    app.settings.cors = () => false;
    expect((await checkAsJson(url, ...FROM)).remedies).toContain(
      "Have your app answer OPTIONS",
    );
  });

  test.each([
    ["iap", {}],
    ["generic", { probeUrl: "problem", refreshUrl: "problem" }],
  ])(
    "behind %s, an app under a path with a public / has the faults %j",
    async (proxy, faults) => {
      const { url } = await deploy({ proxy, publicPaths: ["/"] });
      expect((await checkAsJson(`${url}/app/`)).faults).toEqual(faults);
      const mended = ["--probe-url", "/app/", "--refresh-url", "/app/"];
      expect((await checkAsJson(`${url}/app/`, ...mended)).faults).toEqual({});
    },
  );
});

describe("against other servers", () => {
  test.each([
    ["no proxy", () => [200], "no proxy asks for a sign-in"],
    ["an app that is down", () => [503], "gets 503, so nothing more"],
    [
      "a site that has moved",
      () => [301, { location: "/new" }],
      "/new, which is no sign-in",
    ],
    ["a firewall", () => [403], "a network that is let in"],
    [
      "a redirect to https",
      ({ url }) => [301, { location: `https://127.0.0.1:1${url}` }],
      "to https://127.0.0.1:1/, which is no sign-in",
    ],
    [
      "an app's own redirect",
      ({ url }) => (url === "/" ? [302, { location: "/home" }] : [404]),
      "/home, which is no sign-in",
    ],
  ])("%s is a problem, and gets no write", async (_, answer, text) => {
    const { url, received } = await serve(answer);
    const { code, stdout } = await check(url);
    expect([code, stdout]).toEqual([1, expect.stringContaining(text)]);
    expect(stdout).not.toContain("emulator");
    expect(received.map(({ method }) => method)).toEqual(Array(5).fill("GET"));
  });

  test("IAP's 502 for a missing OAuth client is named, since it does not pass", async () => {
    const { url } = await serve(() => [
      502,
      MARKED,
      "Empty Google Account OAuth client ID(s)/secret(s).",
    ]);
    const { faults, remedies } = await checkAsJson(url);
    expect(faults).toEqual({ proxy: "problem" });
    expect(remedies).toContain("Configure an OAuth client");
    expect(remedies).not.toContain("Try again");
  });

  test("an IAP whose refusals have an unknown text has no known provider, and the text is not printed", async () => {
    const { url } = await serve(() => [
      401,
      MARKED,
      "For user secret@example.com",
    ]);
    const report = await checkAsJson(url);
    expect(report.unseen).toContain("provider");
    expect(JSON.stringify(report)).not.toContain("secret");
  });

  test("a proxy that shows a 403 page, as oauth2-proxy does, needs Accept", async () => {
    const { url } = await serve(({ headers }) => [
      headers.accept === "application/json" ? 401 : 403,
    ]);
    const { faults, remedies } = await checkAsJson(url);
    expect(faults.scripts).toBe("problem");
    expect(remedies).toContain("Send Accept: application/json");
  });

  test("a proxy that gives page loads 401 needs refreshUrl", async () => {
    const { url } = await serve(({ url }) => [url === "/login" ? 200 : 401]);
    expect((await checkAsJson(url)).faults).toEqual({ refreshUrl: "problem" });
    expect((await checkAsJson(url, "--refresh-url", "/login")).code).toBe(0);
  });

  test.each([
    [200, "problem"],
    [405, "limit"],
  ])("a POST that gets %i is a %s", async (status, level) => {
    const { url } = await serve(({ method }) =>
      method === "POST" ? [status] : [302, { location: "/login" }],
    );
    expect((await checkAsJson(url)).faults).toEqual({ writes: level });
  });
});

describe("it is harmless", () => {
  test("it sends eleven requests with no credentials, and its write comes last, on a path that was refused", async () => {
    const { app, seen, url } = await deploy();
    await check(url, ...FROM);
    expect(seen.map(({ method }) => method)).toEqual([
      ...Array(8).fill("GET"),
      "OPTIONS",
      "GET",
      "POST",
    ]);
    const [read, write] = seen.slice(-2);
    expect(write.url.pathname).toMatch(/^\/iap-session-check-\w+$/);
    expect([read.url.href, read.status]).toEqual([write.url.href, 401]);
    expect(seen.filter(({ headers }) => headers.cookie)).toEqual([]);
    expect(app.received).toEqual([]);
  });

  test("it sends no write where only some paths are protected", async () => {
    const { url, received } = await serve(({ url }) => [
      url.includes("check") ? 404 : 401,
    ]);
    expect((await check(url)).stdout).toContain("Not tried: a POST");
    expect(received.map(({ method }) => method)).not.toContain("POST");
  });

  test("it sends nothing to a redirect's target, to --from, or to a refreshUrl elsewhere", async () => {
    const other = await serve(() => [200]);
    const { url } = await serve(() => [302, { location: other.url }]);
    const { stdout } = await check(
      url,
      "--from",
      other.url,
      "--refresh-url",
      other.url,
    );
    expect(stdout).toContain("refreshUrl, which is on another origin");
    await check(`${url}//127.0.0.1:${other.port}/`);
    expect(other.received).toEqual([]);
  });

  test.each([[[]], [["--json"]]])(
    "with %j it prints no cookie and no query",
    async (flags) => {
      const { url } = await serve(() => [
        302,
        {
          location: "/login;id=secret?state=secret#secret",
          "set-cookie": "nonce_secret=secret",
        },
      ]);
      const { stdout } = await check(
        `${url}/?secret`,
        "--probe-url",
        "/a?secret",
        "--refresh-url",
        "/b?secret",
        ...flags,
      );
      expect(stdout).toContain(`${url}/login`);
      expect(stdout).not.toMatch(/secret|\?/);
    },
  );

  test("it reads what has come of IAP's text, even if the body never ends", async () => {
    const endless = await listen((_, response) =>
      response
        .writeHead(502, MARKED)
        .write("Empty Google Account OAuth client ID"),
    );
    onTestFinished(endless.close);
    expect((await check(endless.url)).stdout).toContain("no OAuth client");
  });

  test("it waits for no other body, and for no answer beyond its time limit", async () => {
    const endless = await listen((_, response) => response.write("data"));
    const silent = await listen(() => {});
    onTestFinished(endless.close);
    onTestFinished(silent.close);
    expect((await check(endless.url)).code).toBe(1);
    await expect(survey({ url: new URL(silent.url) }, 50)).rejects.toThrow(
      `${silent.url} did not answer within 0.05 s.`,
    );
  });
});

describe("what it cannot check gets one line, and the exit code 2", () => {
  async function expectLine(args, text) {
    const { code, stdout, stderr } = await check(...args);
    expect([code, stdout]).toEqual([2, ""]);
    expect(stderr.split("\n")).toEqual([expect.stringContaining(text)]);
  }

  test("a dead host, a bad certificate and the wrong scheme", async () => {
    const dead = `http://127.0.0.1:${await freePort()}`;
    const secure = await listenWithTls();
    const { port } = await serve(() => [200]);
    await expectLine([dead], `Nothing answers at ${dead}.`);
    await expectLine(
      [`https://${secure}`],
      "is not accepted (DEPTH_ZERO_SELF_SIGNED_CERT)",
    );
    await expectLine([`http://${secure}`], "gave no HTTP answer");
    await expectLine([`https://127.0.0.1:${port}`], "does not use TLS");
  });

  test.each([
    [[], "Give one http(s) URL"],
    [["localhost:1"], "Give one http(s) URL"],
    [["ftp://127.0.0.1:1"], "Give one http(s) URL"],
    [["http://127.0.0.1:1", "extra"], "Give one http(s) URL"],
    [["http://me:secret@127.0.0.1:1"], "no user name or password"],
    [["http://127.0.0.1:1", "--from", "localhost"], "--from must be an origin"],
    [["http://127.0.0.1:1", "--from", "--json"], "--from"],
    [
      ["http://127.0.0.1:1", "--probe-url", "//127.0.0.1:2/"],
      "must be on http://127.0.0.1:1",
    ],
    [["http://127.0.0.1:1", "--refresh-url", "data:,"], "must be a path or"],
    [["http://127.0.0.1:1", "--jsno"], "--jsno"],
  ])("%j", expectLine);
});
