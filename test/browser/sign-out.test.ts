import { describe, expect, test } from "vitest";
import { chooseAccount, startPage } from "../support/browser.ts";

const OK = [{ status: 200 }];
const WRITE = { method: "POST", body: "x" };
const signIns = (seen) =>
  seen.filter(
    ({ url, note }) => /REFRESH/.test(url.search) || /^signed in/.test(note),
  );

describe("signOut()", () => {
  test.each([
    ["IAP", {}],
    ["IAP on another host", { api: "api.corp" }],
    [
      "IAP that hides its answers",
      { api: "api.corp", settings: { cors: "none" } },
    ],
  ])(
    "behind %s, ends the session, and no tab signs in until asked",
    async (_, setup) => {
      const world = await startPage({
        ...setup,
        live: true,
        settings: { ...setup.settings, signIn: "silent" },
      });
      const { app, seen, run } = world;
      const other = await world.addTab();
      await run(() => t.session.ensure());
      seen.length = 0;
      await run(() => t.session.signOut());
      await other.reaches("expired");

      await world.send("fetch", "/poll");
      await other.run(() => t.sendOnClick("fetch", "/a"));
      await other.page.click("#go");
      for (const tab of [world, other]) await tab.reaches("needs-user");
      expect([signIns(seen), other.popups, app.hits("/poll")]).toEqual([
        [],
        [],
        [],
      ]);
      expect(app.hits("/page"), "neither tab navigated").toHaveLength(2);

      await other.openWindow();
      expect([await world.results(), await other.results()]).toMatchObject([
        OK,
        OK,
      ]);
      world.iap.expire();
      await world.send("fetch", "/poll");
      expect(await world.results()).toMatchObject(OK);
    },
  );

  test("gives up what waits in every tab, and closes a window that would renew the session", async () => {
    const world = await startPage({
      options: { silent: false, keepWindowOpen: true },
    });
    await world.send("fetch", "/a");
    await world.signIn();
    await world.results();
    const other = await world.addTab();
    const third = await world.addTab();
    world.iap.expire();
    await other.send("fetch", "/write", WRITE);
    await other.reaches("needs-user");
    await third.run(() => t.session.signOut());
    expect(await other.results()).toMatchObject([{ code: "cancelled" }]);
    expect(await other.hasPrompt()).toBe(false);
    await expect.poll(() => world.popups[0].isClosed()).toBe(true);
  });

  test("behind another proxy, keeps the tabs from signing in once that proxy has signed out", async () => {
    const world = await startPage({
      live: true,
      settings: { proxy: "generic", signIn: "silent" },
    });
    const other = await world.addTab();
    await world.run(() => t.session.signOut());
    await other.send("fetch", "/a");
    expect(await other.results()).toMatchObject(OK);
    world.iap.expire();
    world.seen.length = 0;
    await other.send("fetch", "/a");
    await other.reaches("needs-user");
    expect(signIns(world.seen)).toEqual([]);
  });
});

test("the app's own request for CLEAR_LOGIN_COOKIE settles, and opens no window", async () => {
  const { page, run, results, statuses, popups } = await startPage({
    live: true,
  });
  await run(() => t.sendOnClick("fetch", "/?gcp-iap-mode=CLEAR_LOGIN_COOKIE"));
  await page.click("#go");
  expect([await results(), await statuses(), popups]).toMatchObject([
    [{ name: "TypeError" }],
    ["expired", "expired"],
    [],
  ]);
});

test.each(["interactive", "silent"])(
  "another account can be chosen though probeUrl answers 204 (sign-in: %s)",
  async (mode) => {
    const { app, iap, send, signIn, results, popupFrom, button, reaches } =
      await startPage({ options: { silent: false, probeUrl: "/ping" } });
    app.routes["/ping"] = (_, response) => response.writeHead(204).end();
    iap.configure({ denied: ["other@example.com"] });
    await send("fetch", "/a");
    await signIn("other@example.com");
    expect(await results()).toMatchObject([{ code: "denied" }]);
    iap.configure({ signIn: mode });
    const popup = await popupFrom(() => button("Use another account").click());
    if (mode === "interactive") await chooseAccount(popup);
    await reaches("active");
  },
);
