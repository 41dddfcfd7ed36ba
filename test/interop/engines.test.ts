import { expect, onTestFinished, test } from "vitest";
import { expectMixDelivered } from "../support/expect-delivered.ts";
import { browserClients, serveFixture } from "../support/serve-fixture.ts";
import { listen } from "../support/server.ts";
import { startProtectedApp } from "../support/world.ts";
import { startFirefox } from "./firefox.ts";
import { startWebKit } from "./webkit.ts";

test.each([
  ["Firefox", startFirefox, {}],
  // WebKit refuses Secure cookies without TLS, even on localhost.
  ["WebKit", startWebKit, { cookie: "insecure" }],
])("the main flow in %s", async (_, startBrowser, settings) => {
  const { app, iap, seen } = await startProtectedApp({
    ...settings,
    signIn: "silent",
  });
  await serveFixture(app);
  // The browser's proxy for all but loopback, which keeps it off the network.
  const deadEnd = await listen((_, response) => response.writeHead(502).end());
  onTestFinished(deadEnd.close);
  const browser = await startBrowser(deadEnd.port);

  await browser.goto(`${iap.url}/page`);
  await expect.poll(() => browser.run(() => !!globalThis.t)).toBe(true);
  iap.configure({ signIn: "interactive" });
  iap.expire();
  await browser.run((clients) => {
    t.start();
    t.sendMixUnprompted(100, clients);
  }, browserClients);
  await expect
    .poll(() =>
      seen.some(({ url }) => url.search.includes("DO_SESSION_REFRESH")),
    )
    .toBe(true);
  await expect
    .poll(() => browser.run(() => t.session.getState().status))
    .toBe("needs-user");
  await browser.signIn();

  await expectMixDelivered(app, await browser.run(() => t.results()), 100);
  expect(
    await browser.run(() => [t.statuses, t.faults, t.windowWasBlocked]),
  ).toEqual([["refreshing", "needs-user", "signing-in", "active"], [], true]);
  await expect.poll(browser.countWindows).toBe(1);

  // Each engine has its own timing for the entry that reveals a redirect to the same URL.
  app.routes["/order"] = (_, response) => {
    iap.expire();
    response.writeHead(303, { location: "/order" }).end();
  };
  await browser.run(() => {
    performance.setResourceTimingBufferSize(0);
    t.start({ refresh: async () => {} });
    t.send("axios-xhr", "/order", { method: "POST", body: "x" });
  });
  expect(await browser.run(() => t.results())).toMatchObject([
    { code: "not-replayed" },
  ]);
});

test("WebKit sends requests for other hosts to the proxy that keeps it off the network", async () => {
  const proxy = await listen((_, response) => response.end("proxied"));
  onTestFinished(proxy.close);
  const other = await listen((_, response) => response.end("direct"));
  onTestFinished(other.close);
  const browser = await startWebKit(proxy.port);
  // Only names under localhost are reached directly, so this address stands for any other host.
  await browser.goto(`http://127.0.0.1:${other.port}/`);
  expect(await browser.run(() => document.body.textContent)).toBe("proxied");
});
