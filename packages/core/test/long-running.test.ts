import { getEventListeners } from "node:events";
import { createIapFetch } from "@iap-session/fetch";
import { expect, test, vi } from "vitest";
import { createSession, failureOf } from "../../../test/support/world.ts";
import { installFakePage, origin } from "./fake-page.ts";

function start() {
  const page = installFakePage();
  const session = createSession({ prompt: false, silent: false });
  const iapFetch = createIapFetch(session, async () =>
    page.answer(page.signedIn),
  );
  page.signedIn = false;
  return { page, session, send: (init?) => iapFetch(`${origin}/a`, init) };
}

test("1,000 expiries leave no timer, listener, window or growing heap", async () => {
  const { page, session, send } = start();
  const { signal } = new AbortController();
  async function heapAfter(cycles) {
    for (let cycle = 0; cycle < cycles; cycle++) {
      page.signedIn = false;
      const results = Promise.allSettled([
        send({ signal }),
        send({ signal }),
        session.ensure({ signal }),
      ]);
      await vi.advanceTimersByTimeAsync(50);
      session.signIn();
      const cancelled = cycle % 4 === 0;
      if (cancelled) session.cancel();
      else page.finishSignIn();
      await vi.advanceTimersByTimeAsync(100);
      for (const { status } of await results)
        expect(status).toBe(cancelled ? "rejected" : "fulfilled");
    }
    gc();
    // Lets finalizers run, which fake timers would not.
    await import("node:timers/promises").then(({ scheduler }) =>
      scheduler.yield(),
    );
    gc();
    return process.memoryUsage().heapUsed;
  }

  const warm = await heapAfter(300);
  const growth = (await heapAfter(1000)) - warm;
  expect([vi.getTimerCount(), page.listenerCount(), page.windows.size]).toEqual(
    [0, 0, 0],
  );
  expect(getEventListeners(signal, "abort")).toEqual([]);
  // Keeping each recovery's closures would cost several kB a cycle.
  expect(growth).toBeLessThan(500_000);
});

test("while nobody signs in, the pauses between probes double, and none follows the last look", async () => {
  const { page, send } = start();
  const failure = failureOf(send());
  await vi.advanceTimersByTimeAsync(600_000);
  expect((await failure).code).toBe("timeout");
  expect(page.probes.count).toBe(10);
});

test("a sign-in after the last idle probe still gets the write sent", async () => {
  const { page, send } = start();
  const result = send({ method: "POST" });
  await vi.advanceTimersByTimeAsync(290_000);
  page.finishSignIn();
  await vi.advanceTimersByTimeAsync(10_100);
  expect((await result).status).toBe(200);
});

test("a save after 270 s of 20 polling panels takes the oldest read's place", async () => {
  const { page, send } = start();
  const polls = [];
  for (let round = 0; round < 54; round++) {
    for (let panel = 0; panel < 20; panel++)
      polls.push(send().catch(({ code }) => code));
    await vi.advanceTimersByTimeAsync(5000);
  }
  const save = send({ method: "POST" });
  page.finishSignIn();
  page.emit("focus");
  await vi.advanceTimersByTimeAsync(100);
  expect((await save).status).toBe(200);
  const [oldest, second] = await Promise.all(polls);
  expect([oldest, second.status]).toEqual(["too-many-waiting", 200]);
});

test("opening the window starts the timeout anew", async () => {
  const { page, session, send } = start();
  const result = send();
  await vi.advanceTimersByTimeAsync(290_000);
  session.signIn();
  await vi.advanceTimersByTimeAsync(290_000);
  page.finishSignIn();
  await vi.advanceTimersByTimeAsync(100);
  expect((await result).status).toBe(200);
});

test("a probe that hangs is given up, and the next one recovers", async () => {
  const { page, send } = start();
  page.probes.latency = 1e9;
  const result = send();
  await vi.advanceTimersByTimeAsync(100);
  page.probes.latency = 10;
  page.finishSignIn();
  page.emit("focus");
  await vi.advanceTimersByTimeAsync(5100);
  expect((await result).status).toBe(200);
  expect(page.probes.mostOpen).toBe(1);
});

test("after a cancel, polls ask again only 30 s later, and open no window even then", async () => {
  const { page, session, send } = start();
  const first = failureOf(send());
  await vi.advanceTimersByTimeAsync(100);
  session.cancel();
  await first;
  page.userActivation.isActive = true;

  const heard = new Set();
  session.subscribe(({ status }) => heard.add(status));
  const polls = [];
  for (let second = 0; second < 33; second++) {
    polls.push(failureOf(send()));
    await vi.advanceTimersByTimeAsync(1000);
    if (second === 28) expect([...heard]).toEqual(["refreshing", "expired"]);
  }
  expect((await polls[5]).code).toBe("cancelled");
  expect([session.getState().status, page.windows.size]).toEqual([
    "needs-user",
    0,
  ]);
});

test("dispose in the middle of a probe leaves nothing behind", async () => {
  const { page, session, send } = start();
  const failure = failureOf(send());
  await vi.advanceTimersByTimeAsync(1);
  session.signIn();
  session.dispose();
  await vi.advanceTimersByTimeAsync(0);
  expect((await failure).code).toBe("cancelled");
  expect([
    vi.getTimerCount(),
    page.allListeners.size,
    page.windows.size,
    page.probes.open,
  ]).toEqual([0, 0, 0, 0]);
});
