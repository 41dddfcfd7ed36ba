// A tab that was opened before a deployment, with a release's copy, beside one with today's.
import { describe, expect, test } from "vitest";
import { chooseAccount } from "../support/browser.ts";
import { chosen, isSince } from "./chosen.ts";
import {
  bundleCopies,
  type CopyName,
  ORDERS,
  startCopies,
  startSession,
} from "./copies.ts";

/** With its timers stopped, a tab learns of a sign-in only by being told, and never gives up on its frame. */
const stopTimers = () => {
  t.installClock({ toFake: ["setTimeout", "clearTimeout", "Date"] });
};

describe.each(chosen)("%s and today's packages", async (commit) => {
  const script = await bundleCopies(commit);

  describe.each(ORDERS)("first tab: %s, second: %s", (first, second) => {
    async function start(options = {}) {
      const world = await startCopies(script);
      const other = await world.addTab();
      const sessions = [
        await startSession(world, first, options),
        await startSession(other, second, options),
      ];
      world.iap.expire();
      return { ...world, other, sessions };
    }

    test("a sign-in in the first resumes the second", async () => {
      const { app, other, openWindow, sessions } = await start();
      await other.run(stopTimers);
      for (const session of sessions) {
        await session.send("/save");
        await session.reaches("needs-user");
      }
      await chooseAccount(await openWindow());
      for (const session of sessions) {
        await session.reaches("active");
        expect(await session.results()).toEqual([200]);
      }
      expect([app.hits("/save").length, other.popups]).toEqual([2, []]);
    });

    test("the second loads no hidden frame while the first does", async () => {
      const { seen, run, sessions } = await start({ silent: true });
      const frames = () =>
        seen.filter(({ url }) => /DO_SESSION_REFRESH/.test(url.search)).length;
      await run(stopTimers);
      await sessions[0].send("/save");
      await expect.poll(frames).toBe(1);
      await sessions[1].send("/save");
      await sessions[1].reaches("needs-user");
      expect(frames()).toBe(1);
    });
  });

  /** Takes a copy through all that it tells other tabs of, and returns the messages. */
  async function messagesOf(copy: CopyName): Promise<unknown[]> {
    const world = await startCopies(script);
    await world.run(() => {
      const { postMessage } = BroadcastChannel.prototype;
      t.messages = [];
      BroadcastChannel.prototype.postMessage = function (message) {
        t.messages.push(message);
        postMessage.call(this, message);
      };
    });
    const session = await startSession(world, copy);
    if (isSince(commit, "bbd3292")) await session.signOut();
    else world.iap.expire();

    await session.send("/save");
    const popup = await world.openWindow();
    await popup.getByRole("heading").waitFor();
    await world.run(() => {
      for (const type of ["pagehide", "pageshow"])
        dispatchEvent(new PageTransitionEvent(type, { persisted: true }));
    });
    await chooseAccount(popup);
    await session.results();

    world.iap.expire();
    await session.send("/save");
    await world.openWindow();
    await world.dismiss();
    await session.results();
    return [...new Set(await world.run(() => t.messages))];
  }

  test("today's copy tells other tabs all that the release's does, in the same words", async () => {
    const released = await messagesOf("released");
    expect(released).toEqual(expect.arrayContaining(["leaving", "recovered"]));
    expect(await messagesOf("today")).toEqual(expect.arrayContaining(released));
  });

  if (!isSince(commit, "d5cccb2")) return;

  /** The name of a copy's sign-in window and the parameters of its URL, without what is random in them. */
  async function windowOf(copy: CopyName) {
    const world = await startCopies(script, { proxy: "generic" });
    await world.run(() => {
      const { open } = window;
      window.open = (url, name, features) => {
        t.opened = { url, name };
        return open(url, name, features);
      };
    });
    const session = await startSession(world, copy);
    world.iap.expire();
    await session.send("/save");
    await world.openWindow();
    const { url, name } = await world.run(() => t.opened);
    return {
      name: name.replace(/\d.*/, ""),
      parameters: [...new URL(url).searchParams.keys()],
    };
  }

  // Behind other proxies the sign-in ends on the app, whose copy knows by these that it runs in the window.
  test("today's copy marks its sign-in window as the release's does", async () => {
    const { name, parameters } = await windowOf("released");
    expect(await windowOf("today")).toEqual({
      name,
      parameters: expect.arrayContaining(parameters),
    });
  });
});
