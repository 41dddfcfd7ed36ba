// Where a request and its token go, and what became of it. test/axios-versions runs this on every minor.
import { attachIapSession } from "@iap-session/axios";
import axios from "axios";
import { describe, expect, test } from "vitest";
import { startApp } from "../../../test/support/app.ts";
import {
  createSession,
  failureOf,
  startProtectedApp,
  startWorld,
} from "../../../test/support/world.ts";

const minor = Number(axios.VERSION.split(".")[1]);

describe.each([
  ["http", "http"],
  ["fetch", "fetch"],
  ["http as a function", axios.getAdapter("http")],
  ["fetch as a function", axios.getAdapter("fetch")],
])("with the adapter %s", (name, adapter) => {
  // This one release keeps the fetch that was global when it was loaded.
  const hidesResponse =
    name === "fetch as a function" && axios.VERSION === "1.12.0";

  function attached(session, defaults) {
    const api = axios.create({ adapter, proxy: false, ...defaults });
    attachIapSession(api, session);
    return api;
  }

  async function startWithToken() {
    const world = await startProtectedApp();
    const origin = `http://127.0.0.1:${world.iap.port}`;
    const token = async () => world.iap.createToken();
    return { ...world, origin, session: createSession({ origin, token }) };
  }

  test("each URL goes where it would, and the token to the session's origin alone", async ({
    onTestFinished,
  }) => {
    const [own, other] = [await startApp(), await startApp()];
    onTestFinished(own.close);
    onTestFinished(other.close);
    const session = createSession({ origin: own.url, token: async () => "t" });
    const hosts = [own.url, other.url];
    const bases = [undefined, ...hosts, `${own.url}/api/`];
    const urls = ["a", "/a", "", ...hosts.map((host) => `${host}/a`)];
    const arrivals = () =>
      [own, other].map(({ received }) => received.splice(0));
    const paths = (hits) => hits.map((each) => each.map(({ path }) => path));

    for (const allowAbsoluteUrls of [undefined, false]) {
      for (const baseURL of bases) {
        for (const url of urls) {
          // Without a base, some releases go to localhost, and some throw on the option.
          const needsBase =
            !url.startsWith("http") || allowAbsoluteUrls === false;
          if (needsBase && !baseURL) continue;
          const config = { baseURL, url, allowAbsoluteUrls };
          const label = JSON.stringify(config);
          await axios.create({ adapter, proxy: false })(config);
          const bare = arrivals();
          await attached(session)(config);
          const [toOwn, toOther] = arrivals();

          expect(paths([toOwn, toOther]), label).toEqual(paths(bare));
          expect(toOther[0]?.headers.authorization, label).toBeUndefined();
          const inDoubt =
            allowAbsoluteUrls === false &&
            (baseURL + url).includes(other.url) &&
            (typeof adapter === "function" || minor < 9);
          if (toOwn[0] && !inDoubt) {
            expect(toOwn[0].headers.authorization, label).toBe("Bearer t");
          }
        }
      }
    }
  });

  test("the token follows a redirect within the origin, and none out of it", async ({
    onTestFinished,
  }) => {
    const { origin, session } = await startWithToken();
    const other = await startApp();
    onTestFinished(other.close);
    const api = attached(session, { baseURL: origin });
    expect((await api.get("/a?redirect=/b")).data).toBe("/b");
    await api.get(`/a?redirect=${other.url}/c`);
    expect(other.hits("/c")[0].headers).not.toHaveProperty("authorization");
  });

  test.each([null, false])("Authorization: %s keeps the token", async (off) => {
    const { origin, session } = await startWithToken();
    const api = attached(session, { headers: { authorization: "Basic own" } });
    const { status, config } = await api.get(`${origin}/a`, {
      headers: { Authorization: off },
    });
    expect([status, config.headers.get("authorization")]).toEqual([200, off]);
  });

  test.each(["/order", "/order?created=1", "/receipt"])(
    "a POST that ran is not repeated when its redirect to %s meets the expiry",
    async (location) => {
      const { app, iap, origin, session, restore, signIn } = await startWorld();
      restore();
      app.routes["/order"] = (_, response) => {
        iap.expire();
        response.writeHead(303, { location }).end();
      };
      const failure = failureOf(attached(session).post(`${origin}/order`, "x"));
      await signIn();
      expect((await failure).code).toBe("not-replayed");
      expect(app.hits("/order")).toHaveLength(1);
    },
  );

  test.each([
    ["an ordinary POST", {}],
    ["a POST with params", { params: { q: "☃" } }],
    ["a POST whose refusal is too long", { maxContentLength: 16 }],
    ["a POST whose refusal is no form", { responseType: "formData" }],
    ["a POST that reports progress", { onUploadProgress() {} }],
  ])("%s is replayed, unless a redirect could go unseen", async (_, config) => {
    const { app, origin, session, signIn } = await startWorld();
    app.routes["/a"] = (_, response) =>
      response
        .setHeader("content-type", "application/x-www-form-urlencoded")
        .end("a=1");
    const unseen =
      hidesResponse ||
      (config.onUploadProgress && name.startsWith("fetch") && minor < 12);
    const outcome = attached(session)
      .post(`${origin}/a`, "x", config)
      .then(
        ({ status }) => status,
        ({ code }) => code,
      );
    await signIn();
    expect(await outcome).toBe(unseen ? "not-replayed" : 200);
    expect(app.hits("/a")).toHaveLength(unseen ? 0 : 1);
  });

  test("the session is told where a success came from", async () => {
    const { origin, session, restore } = await startWorld();
    restore();
    const answers = [];
    const track = (request) => ({
      ...session.track(request),
      judge: ({ redirected, url }) => void answers.push([redirected, url]),
    });
    const api = attached({ track }, { baseURL: origin });
    await api.get("/a");
    await api.get("/a?redirect=/b");
    // The page at the end of the redirect is no form, and longer than this.
    await api
      .get("/a?redirect=/c", { responseType: "formData", maxContentLength: 1 })
      .catch(() => {});
    expect(answers.map(([redirected, url]) => redirected && url)).toEqual(
      hidesResponse
        ? [false, false, undefined]
        : [false, `${origin}/b`, `${origin}/c`],
    );
  });
});
