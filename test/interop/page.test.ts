import { describe, expect, onTestFinished, test } from "vitest";
import { addForm, expectSameSubmissions } from "../support/forms.ts";
import { bundle, serveFixture } from "../support/serve-fixture.ts";
import { listen } from "../support/server.ts";
import { startProtectedApp } from "../support/world.ts";
import {
  expectRedirectedWriteRunsOnce,
  expectSameAsNative,
  startXhrSite,
} from "../support/xhr-differential.ts";
import { startFirefox } from "./firefox.ts";
import { startWebKit } from "./webkit.ts";

const script = await bundle(
  new URL("../support/page-fixture.ts", import.meta.url),
);

describe.each([
  ["Firefox", startFirefox, {}],
  // WebKit refuses Secure cookies without TLS, even on localhost.
  ["WebKit", startWebKit, { cookie: "insecure" }],
])("%s", (_, startBrowser, settings) => {
  async function open(url, isReady) {
    // The browser's proxy for all but loopback, which keeps it off the network.
    const deadEnd = await listen((_, response) =>
      response.writeHead(502).end(),
    );
    onTestFinished(deadEnd.close);
    const browser = await startBrowser(deadEnd.port);
    await browser.goto(url);
    await expect.poll(() => browser.run(isReady)).toBe(true);
    return browser;
  }

  test("XMLHttpRequest behaves as the native one, and repeats no redirected write", async () => {
    const site = await startXhrSite();
    const { run } = await open(site.url, () => !!globalThis.play);
    await expectRedirectedWriteRunsOnce(site, run);
    await expectSameAsNative(site, run, Number(process.env.SCENARIOS ?? 40));
  });

  test("protectPage carries the globals and a plain form through a sign-in", async () => {
    const { app, iap } = await startProtectedApp({
      ...settings,
      signIn: "silent",
    });
    await serveFixture(app, { script });
    const { run, signIn } = await open(
      `${iap.url}/page`,
      () => !!globalThis.t?.protectPage,
    );
    await run(addForm);
    await run(() => t.save());
    await expectSameSubmissions(app, 1);

    iap.configure({ signIn: "interactive" });
    iap.expire();
    await run(() => {
      t.start({ autoOpen: false, silent: false });
      t.protectPage(t.session);
      t.save();
      for (const name of ["xhr", "fetch"]) {
        t.pending.push(
          t.createClient(name)(`/${name}`, { method: "POST", body: "x" }),
        );
      }
    });
    await expect
      .poll(() => run(() => t.session.getState().status))
      .toBe("needs-user");
    await signIn();
    expect(await run(() => t.results())).toEqual([
      { status: 200, text: "/xhr" },
      { status: 200, text: "/fetch" },
    ]);
    await expectSameSubmissions(app, 2);
    expect(await run(() => [t.heard.length, t.faults])).toEqual([4, []]);
  });

  test("a form arrives once, though its page moves on during the check", async () => {
    const { app, iap } = await startProtectedApp({
      ...settings,
      signIn: "silent",
    });
    await serveFixture(app, { script });
    const { run } = await open(
      `${iap.url}/page`,
      () => !!globalThis.t?.protectPage,
    );
    app.routes["/favicon.ico"] = () => {};
    app.routes["/saved"] = app.routes["/after"] = app.routes["/page"];
    // Even without us, Firefox drops a form if an earlier navigation is answered before the form has set out.
    app.routes["/before"] = (...args) =>
      setTimeout(app.routes["/page"], 1500, ...args);

    const cases = ["same page", "frame"].flatMap((target) =>
      ["before", "after"].map((leaves) => ({ target, leaves })),
    );
    for (const [index, given] of cases.entries()) {
      await run(({ target, leaves }) => {
        t.start({});
        t.protectPage(t.session);
        document.body.insertAdjacentHTML(
          "beforeend",
          `<iframe name="frame"></iframe><form method="post" action="/saved" target="${target === "frame" ? target : ""}"><input name="note" value="typed"></form>`,
        );
        const leave = () => location.assign(`/${leaves}?${Math.random()}`);
        // From a timer, so that the driver has its answer first.
        setTimeout(() => {
          if (leaves === "before") leave();
          else setTimeout(leave, 200);
          document.forms[0].requestSubmit();
        }, 100);
      }, given);
      await expect
        .poll(() => app.hits("/saved"), { message: JSON.stringify(given) })
        .toHaveLength(index + 1);
      await expect
        .poll(() =>
          run(
            () => !!globalThis.t && !document.forms[0] && document.readyState,
          ),
        )
        .toBe("complete");
    }
    expect(app.hits("/saved").map(({ body }) => String(body))).toEqual(
      cases.map(() => "note=typed"),
    );
  });
});
