// Each of these would leave the person with no way to go on.
import { describe, expect, test } from "vitest";
import { chooseAccount, startPage } from "../support/browser.ts";

const OK = [{ status: 200 }];
const WRITE = { method: "POST", body: "x" };
const OTHER = "other@example.com";
const options = { silent: false };
const says = (page, text) =>
  expect.poll(() => page.getByRole("alert").textContent()).toMatch(text);

describe("after an account with no access, and Dismiss", () => {
  async function startDismissed(settings = {}) {
    const world = await startPage({
      options,
      settings: { ...settings, denied: [OTHER], publicPaths: ["/health"] },
    });
    await world.send("fetch", "/save", WRITE);
    await world.signIn(OTHER);
    await world.results();
    await world.dismiss();
    await world.run((write) => t.sendOnClick("fetch", "/save", write), WRITE);
    return world;
  }

  test.each([
    ["a 403", {}, false],
    ["a redirect to a denial page", { denial: 302 }, false],
    ["a 403, though a public path has answered meanwhile", {}, true],
  ])(
    "a Save that gets %s brings the offer of another",
    async (_, settings, polls) => {
      const { app, page, send, results, popupFrom, button, reaches } =
        await startDismissed(settings);
      if (polls) {
        await send("fetch", "/health");
        await reaches("active");
      }
      await page.click("#go");
      await says(page, /no access/);
      await results();
      await chooseAccount(
        await popupFrom(() => button("Use another account").click()),
      );
      await reaches("active");
      await page.click("#go");
      expect([await results(), app.hits("/save").length]).toMatchObject([
        OK,
        1,
      ]);
    },
  );

  test("a poll in the quiet period gets its 403, and does not ask", async () => {
    const { run, send, results } = await startDismissed();
    await run(() => t.statuses.splice(0));
    await send("fetch", "/poll");
    expect(await results()).toMatchObject([{ status: 403 }]);
    expect(await run(() => t.statuses)).toEqual([]);
  });
});

test("with Identity Platform, another account can be chosen", async () => {
  const { iap, send, signIn, results, popupFrom, button, reaches } =
    await startPage({
      options,
      settings: { provider: "identity-platform", denied: [OTHER] },
    });
  await send("fetch", "/a");
  await signIn(OTHER);
  expect(await results()).toMatchObject([{ code: "denied" }]);
  iap.configure({ signIn: "remembered" });
  await chooseAccount(
    await popupFrom(() => button("Use another account").click()),
  );
  await reaches("active");
});

test("with pinIdentity, the banner says that a reload goes on as the other account, and it does", async () => {
  const pinned = { ...options, pinIdentity: true };
  const { app, iap, page, run, send, signIn, results } = await startPage({
    options: pinned,
    live: true,
  });
  await run(() => t.session.ensure());
  iap.expire();
  await send("fetch", "/save", WRITE);
  await signIn(OTHER);
  await says(page, /To go on as that account, reload the page/);
  await send("fetch", "/save", WRITE);
  expect(await results()).toMatchObject(
    Array(2).fill({ code: "identity-changed" }),
  );

  await page.reload();
  await run((given) => t.start(given), pinned);
  await send("fetch", "/save", WRITE);
  expect(await results()).toMatchObject(OK);
  expect(
    app
      .hits("/save")
      .map(({ headers }) => headers["x-goog-authenticated-user-email"]),
  ).toEqual([`accounts.google.com:${OTHER}`]);
});

describe("when the window shows an outage's page", () => {
  test.each([
    ["the page's origin", undefined],
    ["another origin", "api.corp"],
  ])("of IAP on %s, Sign in begins anew in that window", async (_, api) => {
    const {
      iap,
      page,
      run,
      send,
      reaches,
      openWindow,
      button,
      results,
      popups,
    } = await startPage({ options, api });
    await send("fetch", "/a");
    await reaches("needs-user");
    await run(() => t.followFetches());
    iap.configure({ outage: 502 });
    const popup = await openWindow();
    await popup.getByText("IAP is unavailable.").waitFor();
    // Across origins only a probe can tell, so wait for one to meet the outage.
    if (api)
      await page.waitForResponse((response) => response.status() === 502);
    await run(() => t.fetches.ended());
    iap.configure({ outage: 0 });
    await button("Sign in").click();
    await chooseAccount(popup);
    expect([await results(), popups.length]).toMatchObject([OK, 1]);
  });

  test("that is the browser's own, for the sign-in site, pressing again begins anew", async () => {
    const { context, send, openWindow, button, results } = await startPage({
      options,
    });
    await context.route(/DO_SESSION_REFRESH/, (route) => route.abort(), {
      times: 1,
    });
    await send("fetch", "/a");
    const popup = await openWindow();
    await expect
      .poll(
        async () => {
          await button("Sign in").click();
          return popup.url();
        },
        { interval: 1200 },
      )
      .toMatch(/oauth2/);
    await chooseAccount(popup);
    expect(await results()).toMatchObject(OK);
  });
});

describe("after a sign-out, the banner", () => {
  test("says so in every tab and after a closed window, until the session has been back", async () => {
    const world = await startPage({ options, live: true });
    const other = await world.addTab();
    await other.run(() => t.session.signOut());
    await world.reaches("expired");
    const { page, send, reaches } = world;
    await send("fetch", "/a");
    await reaches("needs-user");
    await says(page, /^You are signed out/);
    await (await world.openWindow()).close();
    await says(page, /^You are signed out/);
    await world.signIn();
    await world.results();

    world.iap.expire();
    await world.run(() => void t.session.ensure({ autoOpen: false }));
    await says(page, /has expired/);
  });

  test.each([
    [{ message: "Bitte anmelden." }, "Bitte anmelden."],
    [{ message: "Abgelaufen.", signedOut: "Abgemeldet." }, "Abgemeldet."],
  ])("with the texts %j says %s", async (prompt, text) => {
    const { page, run, send } = await startPage({
      options: { ...options, prompt },
      live: true,
    });
    await run(() => t.session.signOut());
    await send("fetch", "/a");
    await says(page, text);
  });
});
