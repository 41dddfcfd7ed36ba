import { readFileSync } from "node:fs";
import { expect, onTestFinished, test } from "vitest";
import { startApp } from "../../support/app.ts";
import {
  chooseAccount,
  newContext,
  openTab,
  startPage,
} from "../../support/browser.ts";
import { startProcess } from "../../support/process.ts";
import { recipe } from "../../support/recipes.ts";
import { bundle, serveFixture } from "../../support/serve-fixture.ts";

const serveScript = (text) => (_, response) =>
  response.writeHead(200, { "content-type": "text/javascript" }).end(text);

/** The test page, which has loaded `code` with `session` in scope. Its session is still live. */
async function startWith(code, scripts) {
  const world = await startPage({
    live: true,
    options: { silent: false, autoOpen: false },
  });
  scripts["/recipe.js"] = await bundle(`const { session } = t;\n${code}`);
  for (const [path, text] of Object.entries(scripts))
    world.app.routes[path] = serveScript(text);
  await world.run('() => import("/recipe.js").then(() => {})');
  return world;
}

test("the server-rendered example has the recipe's tag, and carries its form and its htmx button", async () => {
  expect(readFileSync("examples/server-rendered/page.ts", "utf8")).toContain(
    recipe("The layout", "docs/page.md"),
  );
  const example = startProcess(process.execPath, [
    "examples/server-rendered/start.ts",
  ]);
  const { page, button, popupFrom } = await openTab(
    await newContext(),
    await example.printed(/Open (\S+)/),
  );
  const violations = [];
  page.on(
    "console",
    (message) =>
      /Content.Security/.test(message.text()) &&
      violations.push(message.text()),
  );
  await chooseAccount(page);
  const expire = () =>
    Promise.all([
      page.waitForResponse("**/expire"),
      button("Expire session").click(),
    ]);

  await page.getByLabel("Your entry").fill("<b>Half typed");
  await expire();
  await chooseAccount(await popupFrom(() => button("Likes: 0").click()));
  await button("Likes: 1").waitFor();

  await expire();
  const loaded = page.waitForEvent("load");
  await chooseAccount(await popupFrom(() => button("Add").click()));
  await loaded;
  expect(await page.getByRole("listitem").allTextContents()).toEqual([
    "Lovely place.",
    "<b>Half typed",
  ]);
  expect([await button("Likes: 1").count(), violations]).toEqual([1, []]);
});

test("a lazy route loads after the sign-in", async () => {
  const { iap, run, signIn, sends } = await startWith(
    `${recipe("when-signed-in.ts", "docs/routers.md")}\nt.load = (url) => whenSignedIn(() => import(url))();`,
    { "/reports.js": 'export default "Reports";' },
  );
  iap.expire();
  await run(() => {
    t.route = t.load("/reports.js");
  });
  await signIn();
  expect(await run(async () => (await t.route).default)).toBe("Reports");
  expect(sends("/reports.js")).toHaveLength(1);
});

test("a worker's request waits for the page's sign-in, and fails if that is dismissed", async () => {
  const worker = await bundle(`${recipe("worker-session.ts", "docs/workers.md")}
    addEventListener("message", ({ data }) =>
      fetch(data, { method: "POST" }).then((response) => response.text(), (error) => error.code).then((result) => postMessage({ result })));
    postMessage({ result: "ready" });`);
  const { app, iap, run, signIn, reaches, button } = await startWith(
    `${recipe("start-worker.ts", "docs/workers.md")}
    t.worker = worker;
    t.fromWorker = [];
    worker.addEventListener("message", ({ data }) => data.result && t.fromWorker.push(data.result));`,
    { "/worker.js": worker },
  );
  const latest = () => run(() => t.fromWorker.at(-1));
  await expect.poll(latest).toBe("ready");

  iap.expire();
  await run(() => t.worker.postMessage("/save"));
  await signIn();
  await expect.poll(latest).toBe("/save");

  iap.expire();
  await run(() => t.worker.postMessage("/save"));
  await reaches("needs-user");
  await button("Dismiss").click();
  await expect.poll(latest).toBe("refresh-failed");
  expect(app.hits("/save")).toHaveLength(1);
});

test("an app that answers 401 everywhere shows in the events, and a probeUrl that it serves stops the prompt", async () => {
  const app = await startApp();
  onTestFinished(app.close);
  await serveFixture(app);
  app.routes["*"] = (_, response) => response.writeHead(401).end();
  app.routes["/probe.txt"] = (_, response) => response.end();
  const { run, send, results, dismiss } = await openTab(
    await newContext(),
    `${app.url}/page`,
  );
  const start = (options) =>
    run((given) => {
      t.session?.dispose();
      t.events = [];
      t.start({ ...given, onEvent: (event) => t.events.push(event) });
    }, options);

  await start({});
  await send("fetch", "/notes");
  await dismiss();
  await results();
  expect(await run(() => t.events)).toMatchObject([
    { type: "expired", cause: "refusal", proxy: "unknown" },
    { type: "prompted" },
    { type: "failed" },
  ]);

  await start({ probeUrl: "/probe.txt" });
  await send("fetch", "/notes");
  expect(await results()).toMatchObject([{ status: 401 }]);
  expect(await run(() => t.events)).toEqual([]);
});
