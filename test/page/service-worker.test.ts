import { createHash } from "node:crypto";
import { describe, expect, test } from "vitest";
import { chooseAccount } from "../support/browser.ts";
import {
  LOADS,
  RARE_LOADS,
  serve,
  serveNoAnswer,
  WORKER_PATH,
  workerScript,
} from "../support/loads.ts";
import { open, start } from "../support/worker-page.ts";

describe("at an expiry", () => {
  test("each kind of load waits for the sign-in, and then loads once", async () => {
    const { app, iap, run, load, signIn, results } = await start();
    iap.expire();
    for (const each of Object.entries(LOADS)) await load(...each);
    // This is no font, so only its arrival counts.
    await run(() => void new FontFace("F", "url(/font)").load().catch(String));
    await signIn();
    expect(await results()).toEqual(Object.keys(LOADS).map(() => "loaded"));
    await expect.poll(() => app.hits("/font")).toHaveLength(1);
    for (const path of Object.values(LOADS))
      expect(app.hits(path), path).toHaveLength(1);
    expect(await run(() => ran)).toBe(2);
  });

  test.each(Object.keys(LOADS))(
    "one %s is enough to find it, though the worker has slept",
    async (kind) => {
      const { iap, load, signIn, results, stopWorker } = await start();
      await stopWorker();
      iap.expire();
      await load(kind, LOADS[kind]);
      await signIn();
      expect(await results()).toEqual(["loaded"]);
    },
  );

  test.each(Object.entries(RARE_LOADS))(
    "a load of the kind %s waits too",
    async (kind, path) => {
      const { app, iap, load, signIn, results } = await start();
      iap.expire();
      await load(kind, path);
      await signIn();
      expect(await results()).toEqual(["loaded"]);
      expect(app.hits(path)).toHaveLength(1);
    },
  );

  test("an image that is given up while it waits is not sent after the sign-in", async () => {
    const { app, iap, run, load, reaches, signIn, results } = await start();
    iap.expire();
    await run(() => {
      t.image = Object.assign(new Image(), { src: "/unwanted.svg" });
    });
    await reaches("needs-user");
    await load("image", "/wanted.svg");
    await run(() => t.giveUp(t.image));
    await signIn();
    expect(await results()).toEqual(["loaded"]);
    expect(app.hits("/unwanted.svg")).toEqual([]);
  });

  test.each([
    ["works if the worker's file is public", [WORKER_PATH], true],
    ["is spoiled if it is not, as the guide warns", [], false],
  ])(
    "behind a proxy with one sign-in cookie, a slow sign-in %s",
    async (_, publicPaths, works) => {
      const { iap, load, openWindow, results, sends } = await start({
        settings: {
          proxy: "generic",
          nonce: "single",
          signInPage: "same-host",
          publicPaths,
        },
      });
      iap.expire();
      await load("chunk", "/chunk.js");
      const popup = await openWindow();
      // A page in the worker's scope, as this sign-in page is, makes the browser look for an update of the file.
      await expect.poll(() => sends(WORKER_PATH)).not.toEqual([]);
      await chooseAccount(popup);
      if (works) expect(await results()).toEqual(["loaded"]);
      else
        await expect
          .poll(() => sends("/").at(-1).note)
          .toMatch(/nonce cookie is gone/);
    },
  );

  test("a click on a lazy route opens the window", async () => {
    const { iap, page, run, popupFrom, results } = await start();
    iap.expire();
    await run(() => {
      t.onClick = () => t.load("chunk", "/route.js");
    });
    await chooseAccount(await popupFrom(() => page.click("#go")));
    expect(await results()).toEqual(["loaded"]);
  });

  test.each(["same-host", "in-place"])(
    "another proxy's sign-in page (%s) does not pass for the file",
    async (signInPage) => {
      const { app, iap, run, load, protect, controlled, signIn, results } =
        await open({ settings: { proxy: "generic", signInPage, ajax: 302 } });
      await run(() =>
        t.start({
          silent: false,
          refreshUrl: "/page",
          isExpired: ({ headers }) => headers.has("x-sign-in-page"),
        }),
      );
      await protect();
      await controlled();
      iap.expire();
      await load("chunk", "/chunk.js");
      await signIn();
      expect(await results()).toEqual(["loaded"]);
      expect(app.hits("/chunk.js")).toHaveLength(1);
    },
  );

  test("a hundred images cost one check", async () => {
    const { app, iap, run, protect, controlled, signIn, results } =
      await open();
    await run(() => {
      const { ensure } = t.session;
      t.checks = 0;
      t.session.ensure = () => ensure(void t.checks++);
    });
    await protect();
    await controlled();
    iap.expire();
    await run(() => {
      t.questions = 0;
      navigator.serviceWorker.addEventListener("message", () => t.questions++);
      for (let n = 0; n < 100; n++) t.load("image", `/many.svg?${n}`);
    });
    await expect.poll(() => run(() => t.questions)).toBe(100);
    expect(await run(() => t.checks)).toBe(1);
    await signIn();
    expect(new Set(await results())).toEqual(new Set(["loaded"]));
    expect(app.hits("/many.svg")).toHaveLength(100);
  });

  test("while the page waits, new loads are not sent, so they leave no cookie", async () => {
    const { iap, run, load, reaches, signIn, results, sends } = await start();
    iap.expire();
    await run(() => {
      t.questions = 0;
      navigator.serviceWorker.addEventListener("message", () => t.questions++);
      fetch("/save", { method: "POST" });
    });
    await reaches("needs-user");
    await load("image", "/late.svg");
    await expect.poll(() => run(() => t.questions)).toBe(1);
    expect(sends("/late.svg")).toEqual([]);
    await signIn();
    expect(await results()).toEqual(["loaded"]);
    expect(sends("/late.svg")).toHaveLength(1);
  });

  test("a refusal that arrives after the sign-in is still mended", async () => {
    const { app, iap, run, load, signIn, results } = await start();
    const refusal = Promise.withResolvers();
    app.routes["/slow.js"] = (_, response) => {
      delete app.routes["/slow.js"];
      refusal.resolve(() => response.writeHead(401).end());
    };
    await load("chunk", "/slow.js");
    const refuse = await refusal.promise;
    iap.expire();
    const saved = run(() => fetch("/save.js").then(({ status }) => status));
    await signIn();
    await saved;
    refuse();
    expect(await results()).toEqual(["loaded"]);
  });

  test("a long wait moves to a new event before Chromium would end it", async () => {
    const { app, iap, context, run, load, reaches, signIn, results, sends } =
      await start();
    await run(() => {
      t.questions = 0;
      navigator.serviceWorker.addEventListener("message", () => t.questions++);
    });
    iap.expire();
    await load("chunk", "/chunk.js");
    await reaches("needs-user");
    await load("events", "/stream.events");
    await expect.poll(() => run(() => t.questions)).toBe(2);
    await context.serviceWorkers()[0].evaluate(() => {
      const { now } = Date;
      Date.now = () => now() + 241_000;
    });
    await expect.poll(() => run(() => t.questions)).toBe(4);
    await signIn();
    expect(await results()).toEqual(["loaded", "loaded"]);
    expect(app.hits("/chunk.js")).toHaveLength(1);
    expect([sends("/chunk.js").length, sends("/stream.events").length]).toEqual(
      [2, 1],
    );
  });

  test("a load is sent again once at most", async () => {
    const { iap, run, load, protect, controlled, results, sends } =
      await open();
    await run(() => t.start({ refresh: async () => {} }));
    await protect();
    await controlled();
    iap.expire();
    await load("chunk", "/chunk.js");
    expect(await results()).toEqual(["failed"]);
    expect(sends("/chunk.js")).toHaveLength(2);
  });

  test("after Dismiss, loads end as they would have", async () => {
    const { iap, load, reaches, dismiss, results, sends } = await start();
    iap.expire();
    await load("chunk", "/first.js");
    await reaches("needs-user");
    await load("image", "/held.svg");
    await dismiss();
    expect(await results()).toEqual(["failed", "failed"]);
    expect([sends("/first.js").length, sends("/held.svg").length]).toEqual([
      1, 1,
    ]);
  });

  test.each(["chunk", "image"])(
    "after Dismiss, a load (%s) fails with no prompt, but asks again after a click",
    async (kind) => {
      const { iap, page, run, load, dismiss, hasPrompt, signIn, results } =
        await start({
          options: { silent: false, autoOpen: false },
        });
      iap.expire();
      await load("chunk", "/first.js");
      await dismiss();
      await load(kind, `${LOADS[kind]}?unasked`);
      expect(await results()).toEqual(["failed", "failed"]);
      expect(await hasPrompt()).toBe(false);
      await run(
        (...args) => {
          t.onClick = () => t.load(...args);
        },
        kind,
        LOADS[kind],
      );
      await page.click("#go");
      await signIn();
      expect(await results()).toEqual(["loaded"]);
    },
  );

  test("a frame that runs us waits by itself, and one that goes away is forgotten", async () => {
    const { app, iap, page, run, load, signIn, results } = await start();
    await run(() => {
      document.body.insertAdjacentHTML("beforeend", '<iframe src="/page">');
    });
    await expect.poll(() => run(() => !!frames[0].t?.load)).toBe(true);
    await run(() => {
      const inner = frames[0].t;
      inner.start({ silent: false, prompt: false });
      inner.protectPage(inner.session, { serviceWorker: true });
      return inner.controlled();
    });
    iap.expire();
    await run(() => frames[0].t.load("image", "/framed.svg"));
    await expect
      .poll(() => run(() => frames[0].t.session.getState().status))
      .toBe("needs-user");
    expect(await run(() => t.statuses)).toEqual([]);

    const [worker] = page.context().serviceWorkers();
    await worker.evaluate(() => {
      const stop = clearInterval;
      self.released = new Promise((resolve) => {
        self.clearInterval = (timer) => resolve(stop(timer));
      });
    });
    await run(() => document.querySelector("iframe").remove());
    await worker.evaluate(() => self.released);
    await load("image", "/own.svg");
    await signIn();
    expect(await results()).toEqual(["loaded"]);
    expect(app.hits("/framed.svg")).toEqual([]);
  });
});

describe("on a live session", () => {
  test("the app's own answers arrive as without the worker, and each load runs once", async () => {
    const { app, run, load, protect, controlled, results, statuses } =
      await open();
    const answer = (status, headers?) => (_, response) =>
      response.writeHead(status, headers).end();
    const routes = {
      "/moved": (request, response) =>
        answer(302, {
          location: new URL(request.url, app.url).searchParams.get("to"),
        })(request, response),
      "/gone": answer(404),
      "/private": answer(401),
      "/forbidden": answer(403),
      "/broken": answer(500),
      "/fallback": serve("text/html", "<!doctype html>"),
    };
    Object.assign(app.routes, routes);
    const cases = ["script", "chunk", "style", "image"].flatMap((kind) =>
      [
        `/moved?to=${LOADS[kind]}`,
        `/moved?to=${app.url}${LOADS[kind]}`,
        ...Object.keys(routes)
          .slice(1)
          .map((path) => `${path}?`),
      ].map((url) => [kind, `${url}&${kind}`]),
    );
    async function play(round) {
      app.received.length = 0;
      for (const [kind, url] of cases) await load(kind, `${url}&${round}`);
      return {
        outcomes: await results(),
        faults: await run(() => t.faults.splice(0)),
        hits: Object.keys(routes).map((path) => app.hits(path).length),
      };
    }
    const bare = await play("bare");
    expect(new Set(bare.outcomes)).toEqual(new Set(["loaded", "failed"]));
    await protect();
    await controlled();
    expect(await play("ours")).toEqual(bare);
    expect(await statuses()).toEqual([]);
  });

  test("base URLs, integrity, the HTTP cache and an EventSource are as without the worker", async () => {
    const { app, run, protect, controlled } = await open();
    const code = "export default import.meta.url";
    const hash = `sha256-${createHash("sha256").update(code).digest("base64")}`;
    app.routes["*"] = ({ url, headers }, response) => {
      const send = (...args) => serve(...args)(undefined, response);
      const js = (caching) => send("text/javascript", code, caching);
      if (url.includes("/old/"))
        response.writeHead(302, { location: url.replace("old", "new") }).end();
      else if (headers["if-none-match"]) response.writeHead(304).end();
      else if (url.endsWith("css")) send("text/css", "@import 'inner';");
      else if (url.endsWith("inner")) send("text/css", "");
      else if (url.endsWith("events")) send("text/event-stream", "data: x\n\n");
      else if (url.endsWith("kept")) js({ "cache-control": "max-age=600" });
      else js({ "cache-control": "no-cache", etag: '"1"' });
    };
    async function play(folder) {
      app.received.length = 0;
      const seen = await run(
        async (base, integrity) => {
          const add = (tag, properties) =>
            new Promise((resolve) => {
              const element = document.createElement(tag);
              element.onload = element.onerror = ({ type }) => resolve(type);
              document.body.append(Object.assign(element, properties));
            });
          const preload = (path, more) =>
            add("link", { rel: "modulepreload", href: base + path, ...more });
          const source = new EventSource(`${base}/events`);
          const { origin } = await new Promise((resolve) => {
            source.onmessage = resolve;
          });
          source.close();
          return [
            [source.url, origin],
            // Vitest would rewrite an import() of this file.
            (
              await new Function("url", "return import(url)")(
                `${base}/old/module`,
              )
            ).default,
            await add("link", { rel: "stylesheet", href: `${base}/old/a.css` }),
            await preload("/right", { integrity }),
            await preload("/wrong", { integrity: `sha256-${"A".repeat(43)}=` }),
            await preload("/kept#1"),
            await preload("/kept#2"),
            await preload("/tagged#1"),
            await preload("/tagged#2"),
          ];
        },
        folder,
        hash,
      );
      const requests = app.received
        .filter(({ path }) => path.startsWith(folder))
        .map(({ path, headers }) => [
          path,
          ...["accept", "referer", "if-none-match"].map((key) => headers[key]),
        ]);
      return JSON.parse(
        JSON.stringify({ seen, requests }).replaceAll(folder, ""),
      );
    }
    const bare = await play("/bare");
    expect(bare.seen.slice(2, 5)).toEqual(["load", "load", "error"]);
    await protect();
    await controlled();
    expect(await play("/ours")).toEqual(bare);
  });

  test.each([
    ["given up", ({ run }) => run(() => t.images.forEach(t.giveUp))],
    [
      "left behind by a navigation",
      ({ page }) =>
        page.goto(page.url().replace("app.corp", "other.corp"), {
          waitUntil: "commit",
        }),
    ],
  ])("slow images that are %s are cancelled", async (_, leave) => {
    const world = await start();
    const { app, iap, run, addTab } = world;
    const unanswered = serveNoAnswer(app, "/tile");
    await run(() => {
      t.images = Array.from({ length: 18 }, (_, n) =>
        Object.assign(new Image(), { src: `/tile?${n}` }),
      );
    });
    // The rest are in the browser's queue for a connection.
    await expect.poll(() => unanswered.size).toBe(6);
    iap.configure({ signIn: "silent" });
    await leave(world);
    const next = await addTab();
    await next.run(() => t.load("image", "/next.svg"));
    expect(await next.results()).toEqual(["loaded"]);
    await expect.poll(() => unanswered.size).toBe(0);
  });

  test("an image that is cancelled by mistake still loads, with the page as its referrer", async () => {
    const { app, page, run, load, results } = await start();
    const unanswered = serveNoAnswer(app, "/wanted.svg");
    await load("image", "/wanted.svg");
    await expect.poll(() => unanswered.size).toBe(1);
    delete app.routes["/wanted.svg"];
    await run(() =>
      navigator.serviceWorker.controller.postMessage({
        type: "iap-session:given-up",
        urls: [`${location.origin}/wanted.svg`],
      }),
    );
    expect(await results()).toEqual(["loaded"]);
    expect(
      app
        .hits("/wanted.svg")
        .map(({ headers }) => [headers.referer, headers.accept]),
    ).toEqual(Array(2).fill([page.url(), expect.stringContaining("image/")]));
  });

  describe("on a site that asks for client hints", () => {
    const headers = {
      "accept-ch": "Sec-CH-Width, Sec-CH-Prefers-Color-Scheme, DPR, ECT",
    };
    const addImage = (src) => {
      t.image = Object.assign(new Image(), {
        sizes: "100px",
        srcset: `${src} 100w`,
      });
      document.body.append(t.image);
    };

    test("an image has them as without the worker, also after a wait", async () => {
      const { app, iap, run, protect, controlled, signIn } = await open({
        headers,
      });
      async function hintsOf(path) {
        await expect.poll(() => app.hits(path)).toHaveLength(1);
        return Object.fromEntries(
          Object.entries(app.hits(path)[0].headers).filter(([name]) =>
            /^(sec-ch-.*|dpr)$/.test(name),
          ),
        );
      }
      await run(addImage, "/bare.svg");
      const bare = await hintsOf("/bare.svg");
      expect(bare).toMatchObject({ "sec-ch-width": "100", dpr: "1" });
      await protect();
      await controlled();
      await run(addImage, "/live.svg");
      expect(await hintsOf("/live.svg")).toEqual(bare);
      iap.expire();
      await run(addImage, "/waited.svg");
      await signIn();
      expect(await hintsOf("/waited.svg")).toEqual(bare);
    });

    test("an image that is given up while it waits is not sent", async () => {
      const { app, iap, run, load, reaches, signIn, results } = await start({
        headers,
      });
      iap.expire();
      await run(addImage, "/unwanted.svg");
      await reaches("needs-user");
      await run(() =>
        navigator.serviceWorker.controller.postMessage({
          type: "iap-session:given-up",
        }),
      );
      await run(() => t.image.removeAttribute("srcset"));
      await load("image", "/wanted.svg");
      await signIn();
      expect(await results()).toEqual(["loaded"]);
      expect(app.hits("/unwanted.svg")).toEqual([]);
    });
  });

  test("the worker forgets pages that have gone", async () => {
    const { context, page } = await start({
      worker: `maps = [];
        Map = class extends Map { constructor() { super(); maps.push(this); } };
        ${workerScript}`,
    });
    for (let n = 0; n < 20; n++)
      await page.goto(`${page.url().split("?")[0]}?${n}`);
    const [worker] = context.serviceWorkers();
    // The page that is open, and the one that it has replaced.
    await expect.poll(() => worker.evaluate(() => maps[0].size)).toBe(2);
  });

  test("files that load, and those that are missing, cost no check", async () => {
    const { load, results, seen } = await start();
    await load("chunk", "/chunk.js");
    await load("image", "/missing");
    expect(await results()).toEqual(["loaded", "failed"]);
    expect(seen.map(({ url }) => url.pathname).sort()).toEqual([
      "/chunk.js",
      "/missing",
    ]);
  });

  test("the worker answers no navigation, probe, request of the page or other origin's file", async () => {
    const { app, page, run, load, results } = await start();
    const answered = [];
    page.on("response", (response) => {
      if (response.fromServiceWorker())
        answered.push(new URL(response.url()).pathname);
    });
    await run(async () => {
      await t.session.ensure();
      await fetch("/get");
      await fetch("/post", { method: "POST" });
      await fetch("/stream", { headers: { accept: "text/event-stream" } });
      await t.createClient("xhr")("/xhr");
    });
    await load("image", `${app.url}/foreign.svg`);
    await load("image", "/own.svg");
    await results();
    await page.goto(page.url());
    expect(answered).toEqual(["/own.svg"]);
  });

  test("an EventSource connects once, outlives the worker, and waits when it has to connect again", async () => {
    const { app, iap, run, load, signIn, results, stopWorker } = await start();
    const streams = [];
    app.routes["/stream.events"] = (request, response) => {
      streams.push(response);
      app.routes["*"](request, response);
    };
    await load("events", "/stream.events");
    await results();
    await run(() => {
      t.source.onmessage = ({ data }) => t.statuses.push(data);
    });
    await stopWorker();
    streams[0].write("retry: 10\nid: 7\ndata: later\n\n");
    await expect.poll(() => run(() => t.statuses)).toEqual(["later"]);
    expect(streams).toHaveLength(1);

    iap.expire();
    streams[0].end();
    await signIn();
    await expect.poll(() => run(() => t.statuses)).toContain("loaded");
    expect(
      app.hits("/stream.events").map(({ headers }) => headers["last-event-id"]),
    ).toEqual([undefined, "7"]);
  });
});

describe("a page that does not run us", () => {
  test("is left alone", async () => {
    const { iap, addTab, sends } = await start();
    const { page, run, results } = await addTab();
    expect(await run(() => !!navigator.serviceWorker.controller)).toBe(true);
    const answered = [];
    page.on("response", (each) => answered.push(each.fromServiceWorker()));
    await run(() => t.load("image", "/live.svg"));
    expect([await results(), answered]).toEqual([["loaded"], [false]]);
    iap.expire();
    await run(() => t.load("chunk", "/chunk.js"));
    expect(await results()).toEqual(["failed"]);
    expect(sends("/favicon.ico")).toEqual([]);
  });

  test.each([
    ["after the undo", false],
    ["when the worker has forgotten that", true],
  ])("sees its load fail, %s", async (_, forgotten) => {
    const { iap, run, load, results, statuses, stopWorker } = await start();
    await run(() => t.undo());
    if (forgotten) await stopWorker();
    iap.expire();
    await load("chunk", "/chunk.js");
    expect([await results(), await statuses()]).toEqual([["failed"], []]);
  });

  test("such as a srcdoc frame, is not asked about a load, which would delay it", async () => {
    const { app, run } = await start();
    app.routes["/private"] = (_, response) => response.writeHead(403).end();
    const questions = await run(
      () =>
        new Promise((onload) => {
          const frame = document.createElement("iframe");
          frame.srcdoc = `<script>asked = 0; navigator.serviceWorker.onmessage = () => asked++</script><img src="/private">`;
          frame.onload = () => onload(frames[0].asked);
          document.body.append(frame);
        }),
    );
    expect([questions, app.hits("/private").length]).toEqual([0, 1]);
  });

  test("such as a dedicated worker, sees its load fail, but its own script waits", async () => {
    const { app, iap, run, signIn } = await start();
    app.routes["/dedicated.js"] = serve(
      "text/javascript",
      `onmessage = () => import("/chunk.js").catch(() => postMessage("failed"));
      postMessage("ready");`,
    );
    const next = () =>
      run(
        () =>
          new Promise((resolve) => {
            t.worker?.postMessage("load");
            t.worker ??= new Worker("/dedicated.js");
            t.worker.onmessage = ({ data }) => resolve(data);
          }),
      );
    iap.expire();
    const started = next();
    await signIn();
    expect(await started).toBe("ready");
    iap.expire();
    expect(await next()).toBe("failed");
  });
});

describe("setting it up", () => {
  const registered = () =>
    navigator.serviceWorker
      .getRegistrations()
      .then((all) =>
        all.map(
          ({ installing, waiting, active }) =>
            new URL((installing ?? waiting ?? active).scriptURL).pathname,
        ),
      );

  test.each([
    [
      "long before",
      "await register(); await navigator.serviceWorker.ready;",
      "",
    ],
    ["just before", "register();", ""],
    ["just after", "", "register();"],
  ])("an app's own worker, registered %s, stays", async (_, before, after) => {
    const { app, run, warnings } = await open();
    app.routes["/own.js"] = (...args) =>
      setTimeout(serve("text/javascript", ""), 200, ...args);
    await run(`async () => {
      const register = () => navigator.serviceWorker.register("/own.js");
      ${before}
      t.protectPage(t.session, { serviceWorker: "${WORKER_PATH}" });
      ${after}
      await navigator.serviceWorker.ready;
    }`);
    await expect
      .poll(() => warnings)
      .toEqual([expect.stringContaining(`importScripts("${WORKER_PATH}")`)]);
    await expect.poll(() => run(registered)).toEqual(["/own.js"]);
  });

  test.each([
    ["the file is missing", "/missing", /404/],
    ["the file is in a folder below", "/static/sw.js", /folder/],
    ["the page cannot have a worker", WORKER_PATH, /cannot have/],
  ])("if %s, it warns, and requests still wait", async (name, url, cause) => {
    const { iap, run, protect, warnings, signIn } = await open();
    if (name.includes("cannot"))
      await run(() => delete Navigator.prototype.serviceWorker);
    await protect(url);
    await expect.poll(() => warnings).toEqual([expect.stringMatching(cause)]);
    iap.expire();
    const saved = run(() => fetch("/save.js").then(({ status }) => status));
    await signIn();
    expect(await saved).toBe(200);
  });

  test.each(["at once", "after Dismiss"])(
    "a first registration that meets an expiry is repeated when the person signs in %s",
    async (when) => {
      const { iap, page, run, load, results, warnings, ...tab } = await open();
      iap.expire();
      await tab.protect();
      if (when === "at once") await tab.signIn();
      else {
        await tab.dismiss();
        await tab.reaches("expired");
        await run(() => {
          t.onClick = t.session.signIn;
        });
        await chooseAccount(await tab.popupFrom(() => page.click("#go")));
      }
      await tab.controlled();
      await load("chunk", "/chunk.js");
      expect([await results(), warnings]).toEqual([["loaded"], []]);
    },
  );

  test.each([
    ["self.onfetch = route;"],
    ["onfetch = () => {}; onfetch = route;"],
    ['addEventListener("fetch", route);'],
  ])("the app's routes come first, with `%s` after ours", async (line) => {
    const { app, iap, run, load, protect, controlled, signIn, results } =
      await open();
    app.routes["/own.js"] = serve(
      "text/javascript",
      `importScripts("${WORKER_PATH}");
      onactivate = () => clients.claim();
      function route(event) {
        if (event.request.url.endsWith("/routed"))
          event.respondWith(new Response("", { headers: { "content-type": "text/javascript" } }));
      }
      ${line}`,
    );
    await run(() => void navigator.serviceWorker.register("/own.js"));
    await protect(true);
    await controlled();
    await load("chunk", "/routed");
    expect(await results()).toEqual(["loaded"]);
    iap.expire();
    await load("chunk", "/chunk.js");
    await signIn();
    expect(await results()).toEqual(["loaded"]);
  });

  test("a session for another origin does not get the worker", async () => {
    const { run, protect, warnings } = await open({ api: "api.corp" });
    await protect();
    await expect
      .poll(() => warnings)
      .toEqual([expect.stringContaining("own origin")]);
    expect(await run(registered)).toEqual([]);
  });

  test.each([
    ["a reload", false],
    ["a hard reload", true],
  ])("loads wait after %s", async (_, ignoreCache) => {
    const { iap, context, page, run, load, ...tab } = await start();
    const cdp = await context.newCDPSession(page);
    await Promise.all([
      page.waitForEvent("load"),
      cdp.send("Page.reload", { ignoreCache }),
    ]);
    expect(await run(() => !navigator.serviceWorker.controller)).toBe(
      ignoreCache,
    );
    await run(() => t.start({ silent: false }));
    await tab.protect();
    await tab.controlled();
    iap.expire();
    await load("chunk", "/chunk.js");
    await tab.signIn();
    expect([await tab.results(), tab.warnings]).toEqual([["loaded"], []]);
  });

  test("a page whose worker's file was deleted still loads, and can unregister it", async () => {
    const { app, addTab } = await start();
    app.routes[WORKER_PATH] = (_, response) => response.writeHead(404).end();
    const { run, results } = await addTab();
    await run(() => t.load("chunk", "/chunk.js"));
    expect(await results()).toEqual(["loaded"]);
    await run(async () => {
      const registration = await navigator.serviceWorker?.getRegistration();
      if (registration?.active?.scriptURL.includes("iap-session=standalone"))
        await registration.unregister();
    });
    expect(await run(registered)).toEqual([]);
  });
});

// Written out here, so that a change to both sides at once cannot pass.
describe("the released messages", () => {
  test("are all that the worker needs of a page", async () => {
    const { iap, run, load, controlled, results, sends } = await open();
    await run(async (url) => {
      const workers = navigator.serviceWorker;
      workers.onmessage = ({ data, ports: [port] }) => {
        t.question = data;
        port.postMessage("wait");
        port.postMessage({ from: "a later version" });
        port.postMessage("again");
      };
      await workers.register(url);
      const { active } = await workers.ready;
      for (const message of [
        null,
        { type: "iap-session:later" },
        { type: "iap-session:state", state: "on", later: true },
        { type: "iap-session:claim" },
      ])
        active.postMessage(message);
    }, WORKER_PATH);
    await controlled();
    iap.expire();
    await load("chunk", "/chunk.js");
    await results();
    expect(sends("/chunk.js")).toHaveLength(2);
    expect(await run(() => t.question)).toEqual({
      type: "iap-session:question",
      since: expect.any(Number),
      script: expect.stringMatching(/\/chunk\.js$/),
    });
  });

  test("are all that a page says, and it keeps the worker awake", async () => {
    const { app, iap, context, run, load, signIn, results, ...tab } =
      await open();
    app.routes[WORKER_PATH] = serve(
      "text/javascript",
      `heard = []; onmessage = ({ data }) => heard.push(data); ${workerScript}`,
    );
    await run(() => {
      t.clock = t.installClock({
        toFake: ["setInterval", "clearInterval"],
        shouldAdvanceTime: true,
      });
    });
    await tab.protect();
    await tab.controlled();
    const [worker] = context.serviceWorkers();
    const heard = () => worker.evaluate(() => heard);
    await run(() => void t.clock.tick(30_000));
    await expect.poll(async () => (await heard()).length).toBeGreaterThan(4);
    iap.expire();
    await load("chunk", "/chunk.js");
    await signIn();
    await results();
    await run(() => t.undo());
    const state = (name) => ({ type: "iap-session:state", state: name });
    await expect.poll(async () => (await heard()).at(-1)).toEqual(state("off"));
    expect(
      new Set((await heard()).map((each) => JSON.stringify(each))),
    ).toEqual(
      new Set(
        [
          { type: "iap-session:claim" },
          ...["on", "waiting", "off"].map(state),
        ].map((each) => JSON.stringify(each)),
      ),
    );
  });
});
