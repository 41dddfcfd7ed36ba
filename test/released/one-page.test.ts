// A release's copy beside today's in one page, as a script tag is beside a bundle.
import { describe, expect, test } from "vitest";
import { chooseAccount } from "../support/browser.ts";
import { chosen, isSince } from "./chosen.ts";
import { bundleCopies, ORDERS, startCopies, startSession } from "./copies.ts";

const OTHER = "other@example.com";

describe.each(chosen)("%s beside today's packages", async (commit) => {
  const script = await bundleCopies(commit);
  // Earlier releases show a banner of their own, and cannot sign out.
  const hasSiblings = isSince(commit, "bbd3292");
  const sharesRules = isSince(commit, "ab5f9f7");

  describe.each(ORDERS)("tag: %s, bundle: %s", (tagCopy, bundleCopy) => {
    /** Both have a session, and it has just expired. */
    async function start({ tag = {}, bundle = {}, settings = {} } = {}) {
      const world = await startCopies(script, settings);
      await world.run(() => t.followFetches());
      const sessions = {
        tag: await startSession(world, tagCopy, tag),
        bundle: await startSession(world, bundleCopy, bundle),
      };
      // `pinIdentity` reads the account at the start.
      await world.run(() => t.fetches.ended());
      world.iap.expire();
      return { ...world, ...sessions };
    }

    async function startWithWrites() {
      const world = await start();
      await world.tag.send("/tag");
      await world.bundle.send("/bundle");
      await world.tag.reaches("needs-user");
      await world.bundle.reaches("needs-user");
      return world;
    }

    /** By keyboard, because the banner of a release without siblings may cover today's. */
    async function signIn({ popupFrom, button }, account?: string) {
      const popup = await popupFrom(() =>
        button("Sign in").first().press("Enter"),
      );
      await chooseAccount(popup, account);
    }

    test("one sign-in serves both, and each write arrives once", async () => {
      const world = await startWithWrites();
      const { app, page, tag, bundle } = world;
      if (hasSiblings) expect(await page.getByRole("alert").count()).toBe(1);
      await signIn(world);
      expect([await tag.results(), await bundle.results()]).toEqual([
        [200],
        [200],
      ]);
      expect(app.hits("/tag")).toHaveLength(1);
      expect(app.hits("/bundle")).toHaveLength(1);
      expect(world.popups).toHaveLength(1);
      expect(await world.hasPrompt()).toBe(false);
    });

    test("a write that passes through both is replayed once", async () => {
      const world = await start();
      await world.tag.protectFetch();
      await world.bundle.sendWithAxios("/save");
      await expect.poll(world.hasPrompt).toBe(true);
      await signIn(world);
      expect(await world.bundle.results()).toEqual([200]);
      expect(world.sends("/save"), "refused, then replayed").toHaveLength(2);
      expect(world.app.hits("/save")).toHaveLength(1);
    });

    test("the tag leaves the bundle's probes alone", async () => {
      const { run, tag, bundle } = await start();
      await tag.protectFetch();
      await bundle.ensure();
      await bundle.reaches("needs-user");
      await run(() => t.fetches.ended());
      expect(await tag.status()).toBe("active");
    });

    if (!hasSiblings) return;

    test("one Dismiss cancels in both", async () => {
      const { app, tag, bundle, dismiss, hasPrompt } = await startWithWrites();
      await dismiss();
      await tag.reaches("expired");
      await bundle.reaches("expired");
      expect([await tag.results(), await bundle.results()]).toEqual([
        ["cancelled"],
        ["cancelled"],
      ]);
      expect([app.hits("/tag"), app.hits("/bundle")]).toEqual([[], []]);
      expect(await hasPrompt()).toBe(false);
    });

    test("the banners for two origins share one stack", async () => {
      const world = await startCopies(script);
      const api = world.originOf("api.corp");
      const tag = await startSession(world, tagCopy);
      const bundle = await startSession(world, bundleCopy, { origin: api });
      world.iap.expire();
      await tag.send("/save");
      await bundle.send(`${api}/save`);
      await tag.reaches("needs-user");
      await bundle.reaches("needs-user");
      expect(await world.page.getByRole("alert").count()).toBe(2);
      expect(await world.page.locator("iap-session-prompt").count()).toBe(1);
    });

    test("the tag does not replay as another account what the bundle has pinned", async () => {
      const world = await start({ bundle: { pinIdentity: true } });
      await world.tag.protectFetch();
      await world.bundle.sendWithAxios("/save");
      await world.bundle.reaches("needs-user");
      await signIn(world, OTHER);
      expect(await world.bundle.results()).toEqual(["identity-changed"]);
      expect(world.app.hits("/save")).toEqual([]);
    });

    test("the tag's sign-out cancels the bundle's write", async () => {
      const { app, tag, bundle } = await start();
      await bundle.send("/save");
      await bundle.reaches("needs-user");
      await tag.signOut();
      await bundle.reaches("expired");
      expect(await bundle.results()).toEqual(["cancelled"]);
      expect(app.hits("/save")).toEqual([]);
    });

    test("a session that is made after a sign-out does not sign in unseen", async () => {
      const world = await startCopies(script, { signIn: "silent" });
      const tag = await startSession(world, tagCopy);
      await tag.signOut();
      await tag.dispose();
      const bundle = await startSession(world, bundleCopy, { silent: true });
      await bundle.send("/save");
      await bundle.reaches("needs-user");
      const frames = world.seen.filter(({ url }) => /REFRESH/.test(url.search));
      expect([frames, world.app.hits("/save")]).toEqual([[], []]);
    });

    if (!sharesRules) return;

    test("a write through both waits outside axios's timeout, and the tag shows the expiry", async () => {
      const world = await start();
      await world.run(() => t.stopTimeouts());
      await world.tag.protectFetch();
      await world.bundle.sendWithAxios("/save", 1000);
      await world.bundle.reaches("needs-user");
      await world.tag.reaches("needs-user");
      await world.run(() => t.passTime(2000));
      await signIn(world);
      expect(await world.bundle.results()).toEqual([200]);
    });

    test("the tag's banner says that a write waits in the bundle", async () => {
      const { page, tag, bundle } = await start({
        tag: { prompt: { waiting: "A write waits." } },
      });
      await tag.ensure();
      await tag.reaches("needs-user");
      const line = page.getByText("A write waits.");
      expect(await line.count()).toBe(0);
      await bundle.send("/save");
      await expect.poll(() => line.count()).toBe(1);
    });

    test.each([
      ["user@example.com", 200, 1],
      [OTHER, "identity-changed", 0],
    ])(
      "the bundle obeys the tag's pinIdentity when %s signs in",
      async (account, result, arrivals) => {
        const world = await start({ tag: { pinIdentity: true } });
        await world.bundle.send("/save");
        await world.bundle.reaches("needs-user");
        await signIn(world, account);
        expect(await world.bundle.results()).toEqual([result]);
        await world.tag.send("/later");
        expect(await world.tag.results()).toEqual([result]);
        expect(world.app.hits("/save")).toHaveLength(arrivals);
        expect(world.app.hits("/later")).toHaveLength(arrivals);
      },
    );

    test("the bundle obeys the tag's keepWaiting", async () => {
      const world = await start({
        tag: { keepWaiting: true },
        bundle: { timeout: 1000 },
      });
      await world.run(() => t.stopTimeouts());
      await world.bundle.send("/save");
      await world.bundle.reaches("needs-user");
      await world.run(() => t.passTime(2000));
      expect(await world.button("Dismiss").count()).toBe(0);
      await signIn(world);
      expect(await world.bundle.results()).toEqual([200]);
    });

    test.each([
      ["forbids it", { canReplay: false }, "not-replayed"],
      ["has no canReplay", {}, 200],
    ])("a PUT that may have run, if the tag %s", async (_, tag, result) => {
      // After a redirect, script cannot tell whether the app has had the request.
      const world = await start({ tag, settings: { ajax: 302 } });
      await world.bundle.send("/save", "PUT");
      await world.bundle.reaches("needs-user");
      await signIn(world);
      expect(await world.bundle.results()).toEqual([result]);
    });
  });
});
