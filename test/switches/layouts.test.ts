// Hosts on which one cookie at the root does not cover every path. No session here has an option for that.
import { describe, expect, test } from "vitest";
import { chooseAccount, pause, startPage } from "../support/browser.ts";
import { startForm } from "../support/forms-page.ts";
import { browserClients } from "../support/serve-fixture.ts";

const OK = { status: 200 };
const WRITE = { method: "POST", body: "x" };
const SAVE = "/api/admin/save";
const quick = { silent: false };
const PARTLY = { protectedPaths: ["/page", "/api/admin"] };
const SECOND = { separateBackends: ["/api"] };
const methods = (app, path) => app.hits(path).map(({ method }) => method);

/** Presses "Sign in", and chooses the account as often as the window asks. */
async function signInEverywhere({ openWindow }, account = "user@example.com") {
  const popup = await openWindow();
  while (!popup.isClosed()) {
    await popup
      .getByRole("link", { name: account })
      .click({ timeout: 2000, noWaitAfter: true })
      .catch(() => {});
  }
}

describe.each([
  ["only some paths are behind IAP", PARTLY],
  [
    "the icon is behind IAP too, but the root is not",
    { protectedPaths: [...PARTLY.protectedPaths, "/favicon.ico"] },
  ],
])("where %s", (_, settings) => {
  test("a save recovers through the window, twice, and the app gets no GET for it", async () => {
    const world = await startPage({ settings, options: quick });
    const { app, iap, send, results, warnings } = world;
    for (let expiry = 0; expiry < 2; expiry++) {
      await send("fetch", `${SAVE}?token=secret`, WRITE);
      await signInEverywhere(world);
      expect(await results()).toMatchObject([OK]);
      iap.expire();
    }
    expect([methods(app, SAVE), warnings]).toEqual([["POST", "POST"], []]);
    const asked = world.seen.filter(({ url }) => url.search.includes("mode"));
    expect(asked.filter(({ url }) => url.href.includes("secret"))).toEqual([]);
  });

  test("the hidden frame is enough if the sign-in needs nobody", async () => {
    const { send, results, statuses } = await startPage({
      settings: { ...settings, signIn: "silent" },
    });
    await send("axios-xhr", SAVE, WRITE);
    expect([await results(), await statuses()]).toMatchObject([
      [OK],
      ["refreshing", "active"],
    ]);
  });
});

describe("where only some paths are behind IAP", () => {
  test("a window that a click has opened goes on to the refused path", async () => {
    const { page, run, popupFrom, results } = await startPage({
      settings: PARTLY,
    });
    await run(
      (...args) => {
        t.onClick = () => t.send("ky", ...args);
      },
      SAVE,
      WRITE,
    );
    await chooseAccount(await popupFrom(() => page.locator("#go").click()));
    expect(await results()).toMatchObject([OK]);
  });

  test.each([
    [{}, { code: "denied" }, ["b"]],
    [{ keepWaiting: true }, OK, ["a", "b"]],
  ])(
    "with %j, an account with no access is offered another",
    async (options, first, arrived) => {
      const world = await startPage({
        settings: { ...PARTLY, denied: ["other@example.com"] },
        options: { ...quick, ...options },
      });
      const { app, send, results, signIn, popupFrom, button, reaches } = world;
      await send("ky", SAVE, { method: "POST", body: "a" });
      await signIn("other@example.com");
      await chooseAccount(
        await popupFrom(() => button("Use another account").click()),
      );
      await reaches("active");
      await send("fetch", SAVE, { method: "POST", body: "b" });
      expect(await results()).toMatchObject([first, OK]);
      const posts = app.hits(SAVE).filter(({ method }) => method === "POST");
      expect(posts.map(({ body }) => String(body))).toEqual(arrived);
    },
  );

  test("pinIdentity reads the account on the page's own path", async () => {
    const { iap, run, send, signIn, results } = await startPage({
      settings: PARTLY,
      options: { ...quick, pinIdentity: true },
      live: true,
    });
    await run(() => t.session.ensure());
    iap.expire();
    await send("fetch", SAVE, WRITE);
    await signIn();
    expect(await results()).toMatchObject([OK]);
  });

  test("a root that redirects to a public page, beside a protected icon, does not strand the window", async () => {
    const { app, originOf, send, signIn, results } = await startPage({
      settings: { protectedPaths: [...PARTLY.protectedPaths, "/favicon.ico"] },
    });
    app.routes["/"] = (_, response) =>
      response.writeHead(302, { location: `${originOf("www")}/home` }).end();
    await send("fetch", SAVE, WRITE);
    await signIn();
    expect(await results()).toMatchObject([OK]);
  });

  test("a fifth protected path is found too", async () => {
    const paths = ["/a", "/b", "/c", "/d", "/api"];
    const { iap, send, results } = await startPage({
      settings: {
        protectedPaths: ["/page", ...paths],
        separateBackends: ["/api"],
        signIn: "silent",
      },
    });
    for (const path of paths) {
      iap.expire();
      await send("fetch", path, WRITE);
      expect(await results()).toMatchObject([OK]);
    }
  });

  test("a form waits too, once IAP has refused a request", async () => {
    const world = await startForm('method="post" action="/saved"', {
      settings: { protectedPaths: [...PARTLY.protectedPaths, "/saved"] },
    });
    const { iap, send, results, signIn, button, bodies } = world;
    await send("fetch", SAVE);
    await signIn();
    await results();
    iap.expire();
    await chooseAccount(await world.popupFrom(() => button("Save").click()));
    await expect.poll(bodies).toEqual(["note=typed"]);
    await world.page.waitForFunction("globalThis.t && !t.form");
  });

  test("signOut() ends the session of the page's own path", async () => {
    const { run, send, reaches } = await startPage({
      settings: PARTLY,
      live: true,
    });
    await run(() => t.session.signOut());
    await send("fetch", SAVE, WRITE);
    await reaches("needs-user");
  });

  test("a probeUrl that the app has set is all that is asked, and is enough", async () => {
    const world = await startPage({
      settings: PARTLY,
      options: { ...quick, probeUrl: "/api/admin/ping" },
    });
    await world.send("fetch", SAVE, WRITE);
    await signInEverywhere(world);
    expect(await world.results()).toMatchObject([OK]);
    const queries = world.sends(SAVE).map(({ url }) => url.search);
    expect(queries.join()).not.toContain("IDENTITY");
  });

  test("a refreshUrl that the app has set is obeyed, and named when it does not help", async () => {
    const { send, openWindow, warnings } = await startPage({
      settings: PARTLY,
      options: { ...quick, refreshUrl: "/welcome" },
    });
    await send("fetch", SAVE, WRITE);
    const popup = await openWindow();
    await expect.poll(() => warnings.join()).toContain("refreshUrl");
    expect(new URL(popup.url()).pathname).toBe("/welcome");
  });
});

describe("where /api is a backend with a cookie of its own", () => {
  test.each(browserClients)(
    "saves through %s arrive once and in order after both cookies have expired",
    async (client) => {
      const { app, iap, send, openWindow, results, warnings } = await startPage(
        {
          settings: SECOND,
          options: { autoOpen: false },
        },
      );
      for (const body of ["v1", "v2", "v3"]) {
        await send(client, SAVE, { method: "POST", body });
        await pause(300);
      }
      // From here on the identity provider knows the person, so the hidden frame serves the second backend.
      iap.configure({ signIn: "silent" });
      await openWindow();
      expect(await results()).toMatchObject([OK, OK, OK]);
      const bodies = app.hits(SAVE).map(({ body }) => String(body));
      expect([bodies, warnings]).toEqual([["v1", "v2", "v3"], []]);
    },
  );

  test("a save recovers when only that cookie is missing, and later from one window for both", async () => {
    const world = await startPage({
      settings: SECOND,
      options: quick,
      live: true,
    });
    const { app, iap, send, sends, results, popups } = world;
    await send("fetch", SAVE, WRITE);
    await signInEverywhere(world);
    expect(await results()).toMatchObject([OK]);

    iap.expire();
    await send("fetch", "/doc", WRITE);
    await send("fetch", SAVE, WRITE);
    await signInEverywhere(world);
    expect(await results()).toMatchObject([OK, OK]);
    const posts = sends(SAVE).filter(({ method }) => method === "POST");
    expect([methods(app, SAVE), popups.length]).toEqual([["POST", "POST"], 2]);
    expect(posts.length).toBeLessThanOrEqual(4);
  });

  test("saves to several backends, made at once on a slow network, all arrive once", async () => {
    const paths = ["/doc", SAVE, "/api/other", "/b/save", "/c/save"];
    const { app, page, context, run, results } = await startPage({
      settings: { separateBackends: ["/api", "/b", "/c"], signIn: "silent" },
    });
    const devtools = await context.newCDPSession(page);
    await devtools.send("Network.emulateNetworkConditions", {
      offline: false,
      latency: 100,
      downloadThroughput: -1,
      uploadThroughput: -1,
    });
    await run(
      (all, write) => {
        for (const path of all) t.send("fetch", path, write);
      },
      paths,
      WRITE,
    );
    expect(await results()).toMatchObject(paths.map(() => OK));
    expect(paths.flatMap((path) => methods(app, path))).toEqual(
      paths.map(() => "POST"),
    );
  });

  test("pinIdentity sends nothing if another account signs in to that backend", async () => {
    const { app, run, send, signIn, results } = await startPage({
      settings: SECOND,
      options: { ...quick, pinIdentity: true },
      live: true,
    });
    await run(() => t.session.ensure());
    await send("fetch", SAVE, WRITE);
    await signIn("other@example.com");
    expect(await results()).toMatchObject([{ code: "identity-changed" }]);
    expect(app.hits(SAVE)).toEqual([]);
  });

  test("signOut() ends both sessions", async () => {
    const { run, send, results } = await startPage({
      settings: { ...SECOND, signIn: "silent" },
      live: true,
    });
    await send("fetch", SAVE);
    await results();
    await run(() => t.session.signOut());
    const statuses = await run(
      (paths) =>
        Promise.all(
          paths.map(async (path) => {
            const answer = await fetch(path, { method: "POST" });
            return answer.status;
          }),
        ),
      ["/doc", SAVE],
    );
    expect(statuses).toEqual([401, 401]);
  });
});

test("in the usual layout, nothing but the request itself goes to its path", async () => {
  const { send, sends, signIn, results } = await startPage({ options: quick });
  await send("fetch", SAVE, WRITE);
  await signIn();
  await results();
  expect(sends(SAVE).map(({ method }) => method)).toEqual(["POST", "POST"]);
});

test("a page whose URL still has gcp-iap-mode=AUTHENTICATING protects what is posted to it", async () => {
  const action = "/saved?gcp-iap-mode=AUTHENTICATING";
  const { page, send, signIn, button, bodies, reaches } = await startForm(
    `method="post" action="${action}"`,
    { options: { ...quick, autoOpen: false } },
  );
  await send("fetch", action, WRITE);
  await reaches("needs-user");
  await button("Save").click();
  await signIn();
  await expect.poll(bodies).toEqual(["x", "note=typed"]);
  await page.waitForFunction("globalThis.t && !t.form");
});

test("behind a proxy with one sign-in cookie, a tab loads no frame while another has the window open", async () => {
  const first = await startPage({
    settings: { proxy: "generic", nonce: "single" },
    options: { autoOpen: false },
    live: true,
  });
  const second = await first.addTab();
  first.iap.expire();
  await first.send("fetch", "/one", WRITE);
  const popup = await first.openWindow();
  await popup.getByRole("link", { name: "user@example.com" }).waitFor();
  await second.send("fetch", "/two", WRITE);
  await second.reaches("needs-user");
  await chooseAccount(popup);
  expect([await first.results(), await second.results()]).toMatchObject([
    [OK],
    [OK],
  ]);
});

test("the developer is told when a service worker answers the sign-in window with an app that changes its URL", async () => {
  const { app, iap, run, send, openWindow, warnings } = await startPage({
    options: quick,
    live: true,
  });
  const shell = '<script>history.replaceState(null, "", "/home")</script>';
  app.routes["/worker.js"] = (_, response) =>
    response.writeHead(200, { "content-type": "text/javascript" }).end(
      `onfetch = (event) => event.request.mode === "navigate" && event.respondWith(
        new Response(${JSON.stringify(shell)}, { headers: { "content-type": "text/html" } }))`,
    );
  await run(async () => {
    await navigator.serviceWorker.register("/worker.js");
    await navigator.serviceWorker.ready;
  });
  iap.expire();
  await send("fetch", "/doc", WRITE);
  await openWindow();
  await expect.poll(() => warnings.join()).toContain("service worker");
});
