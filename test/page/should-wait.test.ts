import { expect, test } from "vitest";
import { startPage } from "../support/browser.ts";
import { pageScript, serveLoads, WORKER_PATH } from "../support/loads.ts";
import { browserClients } from "../support/serve-fixture.ts";

/** A protected page on a live session, with a sibling that exempts /beat. */
async function start(options = {}) {
  const world = await startPage({
    script: pageScript,
    options: { silent: false },
    live: true,
  });
  serveLoads(world.app);
  await world.run((given) => {
    t.createIapSession({ shouldWait: ({ url }) => !url.includes("/beat") });
    t.protectPage(t.session, given);
  }, options);
  return world;
}

test("every client's exempt request gets IAP's 401, once", async () => {
  const { iap, send, results, statuses, sends } = await start();
  iap.expire();
  for (const client of browserClients)
    await send(client, "/beat", { method: "POST", body: "x" });
  expect(await results()).toMatchObject(
    browserClients.map(() => ({ status: 401 })),
  );
  expect([await statuses(), sends("/beat").length]).toEqual([
    [],
    browserClients.length,
  ]);
});

test("an exempt form is left to the browser, even while others wait", async () => {
  const { iap, run, send, reaches, sends } = await start();
  iap.expire();
  await send("fetch", "/a");
  await reaches("needs-user");
  await run(() => {
    document.body.insertAdjacentHTML(
      "beforeend",
      '<iframe name="sink"></iframe><form method="post" action="/beat" target="sink"></form>',
    );
    document.forms[0].requestSubmit();
  });
  await expect
    .poll(() => sends("/beat").map(({ method }) => method))
    .toEqual(["POST"]);
});

test("an exempt image neither waits in the service worker nor causes a check", async () => {
  const { iap, run, results, statuses, send, reaches } = await start({
    serviceWorker: WORKER_PATH,
  });
  await run(() => t.controlled());
  iap.expire();
  await run(() => t.load("image", "/beat.svg"));
  expect([await results(), await statuses()]).toEqual([["failed"], []]);
  await send("fetch", "/a");
  await reaches("needs-user");
  await run(() => {
    t.pending.length = 0;
    t.load("image", "/beat.svg?2");
  });
  expect(await results()).toEqual(["failed"]);
});
