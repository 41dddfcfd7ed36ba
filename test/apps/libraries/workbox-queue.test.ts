import { expect, test } from "vitest";
import { serve } from "../../support/loads.ts";
import { recipe } from "../../support/recipes.ts";
import { bundle } from "../../support/serve-fixture.ts";
import { startWith } from "./start.ts";

const printed = recipe("queue.js", "docs/service-worker.md");

/** Around the recipe: the page decides when the browser is offline, and when the queue is sent. */
const workerWith = (code) => `
  const process = { env: { NODE_ENV: "production" } };
  // The browser would fire its own sync events at times of its choosing.
  registration.sync.register = async () => {};
  let isOffline = false;
  const online = fetch;
  self.fetch = (...args) => (isOffline ? Promise.reject(new TypeError("Failed to fetch")) : online(...args));
  ${code}
  addEventListener("activate", () => clients.claim());
  addEventListener("message", async ({ data, ports: [port] }) => {
    isOffline = data === "offline";
    let sending;
    const sync = { tag: "workbox-background-sync:saves", waitUntil: (work) => (sending = work) };
    if (data === "sync") dispatchEvent(Object.assign(new Event("sync"), sync));
    port.postMessage(await Promise.resolve(sending).then(() => "done", (error) => error.name));
  });`;

async function start(code) {
  const world = await startWith("", { live: true });
  const { app, run } = world;
  const worker = await bundle(workerWith(code), {
    folder: import.meta.dirname,
  });
  app.routes["/sw.js"] = serve("text/javascript", `(() => {${worker}})();`);
  await run(async () => {
    t.protectPage(t.session);
    await navigator.serviceWorker.register("/sw.js");
    await t.controlled();
  });
  return {
    ...world,
    save: (body) =>
      run(
        (body) =>
          fetch("/api/notes", { method: "POST", body }).then(
            ({ status }) => status,
            ({ code, name }) => code ?? name,
          ),
        body,
      ),
    saves: () => app.hits("/api/notes").map(({ body }) => String(body)),
    tell: (message) =>
      run(
        (data) =>
          new Promise((resolve) => {
            const { port1, port2 } = new MessageChannel();
            port1.onmessage = (event) => resolve(event.data);
            navigator.serviceWorker.controller.postMessage(data, [port2]);
          }),
        message,
      ),
  };
}

test.each([
  ["keeps", printed, ["Made offline"]],
  ["without protectPage, drops", printed.replace(", { onSync }", ""), []],
])(
  "Workbox's queue %s a save that it sends on an expired session",
  async (_, code, expected) => {
    const { iap, run, save, saves, sends, tell, signIn } = await start(code);
    await tell("offline");
    expect(await save("Made offline")).toBe("TypeError");
    iap.expire();
    await tell("sync");
    expect(sends("/api/notes").map(({ status }) => status)).toEqual([401]);

    const live = run(() => t.session.ensure());
    await signIn();
    await live;
    expect([await tell("sync"), await tell("sync")]).toEqual(["done", "done"]);
    expect(saves()).toEqual(expected);
  },
);

test("a save that is made online, on an expired session, waits in the page and is not queued", async () => {
  const { iap, save, saves, tell, signIn } = await start(printed);
  iap.expire();
  const result = save("Made online");
  await signIn();
  expect(await result).toBe(200);
  expect(await tell("sync")).toBe("done");
  expect(saves()).toEqual(["Made online"]);
});
