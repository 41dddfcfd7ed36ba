import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { Generator } from "@angular/service-worker/config";
import { expect, test } from "vitest";
import { newContext, openTab } from "../../support/browser.ts";
import { serve } from "../../support/loads.ts";
import { recipe } from "../../support/recipes.ts";
import { bundle } from "../../support/serve-fixture.ts";
import { startProtectedApp } from "../../support/world.ts";

const WORKER = readFileSync(
  createRequire(import.meta.url).resolve(
    "@angular/service-worker/ngsw-worker.js",
  ),
);

/** What Angular's standard ngsw-config.json asks for: cache the page, the icon and all scripts at once. */
const CONFIG = {
  index: "/index.html",
  assetGroups: [
    {
      name: "app",
      installMode: "prefetch",
      resources: { files: ["/favicon.ico", "/index.html", "/*.css", "/*.js"] },
    },
  ],
};

const TYPES = { html: "text/html", js: "text/javascript", ico: "image/x-icon" };

/** An app whose session's module is `code`, once Angular's worker has cached it and serves it. */
async function start(code) {
  const files = {
    "/index.html":
      '<!doctype html><link rel="icon" href="data:,"><h1>The app</h1><script type="module" src="/main.js"></script>',
    "/favicon.ico": "An icon",
    "/lazy.js": 'export default "A lazy route";',
    "/main.js": await bundle(`${code}
      globalThis.t = { session, load: (url) => import(url) };
      navigator.serviceWorker.register("/ngsw-worker.js");`),
  };
  const manifest = await new Generator(
    {
      list: async () => Object.keys(files),
      hash: async (path) =>
        createHash("sha1").update(files[path]).digest("hex"),
    },
    "/",
  ).process(CONFIG);

  const world = await startProtectedApp({ signIn: "silent" });
  const { app, iap } = world;
  for (const [path, text] of Object.entries(files))
    app.routes[path] = serve(TYPES[path.split(".")[1]], text);
  app.routes["/ngsw-worker.js"] = serve(TYPES.js, WORKER);
  app.routes["/ngsw.json"] = serve(
    "application/json",
    JSON.stringify(manifest),
  );
  app.routes["/save"] = serve("text/plain", "Saved");
  app.routes["*"] = app.routes["/index.html"];

  const tab = await openTab(await newContext(), `${iap.url}/notes`);
  const { page, run } = tab;
  await expect
    .poll(() => run(() => !!navigator.serviceWorker.controller))
    .toBe(true);
  await expect
    .poll(() =>
      run(
        async (paths) =>
          (await Promise.all(paths.map((path) => caches.match(path)))).every(
            Boolean,
          ),
        Object.keys(files),
      ),
    )
    .toBe(true);
  const before = app.hits("/notes").length;
  await page.reload();
  expect(app.hits("/notes")).toHaveLength(before);

  return {
    ...world,
    ...tab,
    save: () =>
      run(() =>
        fetch("/save", { method: "POST" }).then((response) => response.text()),
      ),
    workerState: () =>
      run(
        async () =>
          /Driver state: (\w+)/.exec(
            await (await fetch("/ngsw/state")).text(),
          )[1],
      ),
  };
}

test("with Angular's service worker, the recipe signs in through the hidden frame and through the window", async () => {
  const { app, iap, run, save, signIn, popups, warnings, workerState } =
    await start(recipe("session.ts, with ngsw-worker.js", "docs/routers.md"));
  iap.expire();
  expect([await save(), popups]).toEqual(["Saved", []]);

  iap.configure({ signIn: "interactive" });
  iap.expire();
  expect(await run(async () => (await t.load("/lazy.js")).default)).toBe(
    "A lazy route",
  );
  const saved = save();
  await signIn();
  expect(await saved).toBe("Saved");
  await expect.poll(() => popups[0].isClosed()).toBe(true);
  expect([app.hits("/save").length, warnings, await workerState()]).toEqual([
    2,
    [],
    "NORMAL",
  ]);
});
