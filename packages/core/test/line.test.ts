import { createIapFetch } from "@iap-session/fetch";
import { describe, expect, test, vi } from "vitest";
import { createSession, failureOf } from "../../../test/support/world.ts";
import { startExpired as start } from "./expired-page.ts";
import { installFakePage, origin, pass } from "./fake-page.ts";

test("a write waits for the answer to the one before, and those that were made together go together", async () => {
  const { write, signIn, sentAt } = start();
  for (const paths of [["a/250"], ["b/100"], ["c/50", "d/50"]]) {
    for (const path of paths) write(path);
    await pass(2000);
  }
  await signIn();
  await pass(1000);
  expect(sentAt).toEqual({ a: 0, b: 250, c: 350, d: 350 });
});

describe("when the app's own login has lapsed too", () => {
  /** Three saves wait. `save` renews the login at a 401, which takes 400 ms, and then repeats its write. */
  async function startLapsed(gap, repeats = true) {
    const log = [];
    let token = "old";
    const world = start({}, (inner) => async (url, init) => {
      const response = await inner(url, init);
      if (!response.ok || url.includes("login")) return response;
      if (new Headers(init.headers).get("x-token") === "old")
        return new Response(null, { status: 401 });
      log.push(init.body);
      return response;
    });
    async function save(body, path = "doc/10") {
      const send = () =>
        world.write(path, { body, headers: { "x-token": token } });
      if ((await send()).ok || !repeats) return;
      await world.write("login/400");
      token = "new";
      await send();
    }
    for (const body of ["v1", "v2", "v3"]) {
      save(body);
      await pass(gap);
    }
    await world.signIn();
    return { ...world, log, save };
  }

  test.each([150, 2000])(
    "saves that were %i ms apart are each repeated in their turn",
    async (gap) => {
      const { log } = await startLapsed(gap);
      await pass(1500);
      expect(log).toEqual(["v1", "v2", "v3"]);
    },
  );

  test.each(["doc/10", "publish/10"])(
    "a write to %s that is made during the renewal overtakes none",
    async (path) => {
      const { log, save } = await startLapsed(2000);
      await pass(200);
      save("new", path);
      await pass(5000);
      expect(log).toEqual(["v1", "v2", "v3", "new"]);
    },
  );

  test("if the app repeats nothing, the line goes on after 2 s", async () => {
    const { committed } = await startLapsed(2000, false);
    await pass(1900);
    expect(committed).toHaveLength(1);
    await pass(200);
    expect(committed).toHaveLength(2);
    await pass(2100);
    expect(committed).toHaveLength(3);
  });
});

test.each([
  ["a write that was 600 ms behind it", "write", 600, 600],
  ["a write that was a minute behind it", "write", 60_000, 10_000],
  ["a read that was a minute behind it", "read", 60_000, 2000],
])("an upload holds up %s for a limited time", async (_, kind, gap, held) => {
  const world = start();
  world.write("upload/100000");
  await pass(gap);
  world[kind]("next/1");
  await world.signIn();
  await pass(20_000);
  expect(world.sentAt).toEqual({ upload: 0, next: held });
});

test("a slow read holds up nothing", async () => {
  const { read, write, signIn, sentAt } = start();
  read("poll/30000");
  await pass(2000);
  write("save/1");
  await signIn();
  expect(sentAt).toEqual({ poll: 0, save: 0 });
});

test("a slow write still holds up a third when a quick second has been answered", async () => {
  const { write, signIn, sentAt } = start();
  write("slow/900");
  write("quick/10");
  await pass(2000);
  write("third/1");
  await signIn();
  await pass(1000);
  expect(sentAt.third).toBe(900);
});

test("writes that were made a few milliseconds apart keep their distance over a long run", async () => {
  const { write, signIn, sentAt } = start();
  for (let index = 0; index <= 100; index++) {
    write(`${index}/5000`);
    await pass(5);
  }
  await signIn();
  await pass(1000);
  expect(sentAt[100]).toBeGreaterThanOrEqual(490);
});

test("a new request overtakes not even the last write, and after that nothing waits", async () => {
  const { write, signIn, sentAt } = start();
  write("waited/300");
  await pass(2000);
  await signIn();
  await pass(100);
  write("new/300");
  await pass(1000);
  write("live/300");
  await pass(100);
  write("overlapping/300");
  await pass(0);
  expect(sentAt).toEqual({
    waited: 0,
    new: 300,
    live: 1100,
    overlapping: 1200,
  });
});

test("an app whose writes always overlap catches up with its timeline", async () => {
  const { write, signIn, sentAt } = start();
  for (let second = 0; second < 60; second++) {
    if (second === 10) await signIn();
    write(`${second}/1500`);
    await pass(1000);
  }
  expect(sentAt[59]).toBe(49_000);
});

test("while the line catches up, writes to one path still keep their distance", async () => {
  const { write, signIn, committed } = start();
  for (let tick = 0; tick < 80; tick++) {
    if (tick === 6) await signIn();
    if (tick % 2) write("poll/1500");
    write(`doc?${tick}/${tick % 2 ? 10 : 450}`);
    await pass(500);
  }
  const saves = committed.filter((name) => name !== "poll");
  expect(saves).toEqual(Array.from({ length: 80 }, (_, tick) => `doc?${tick}`));
});

test("a write that is aborted on its way holds up the next only briefly", async () => {
  const { write, signIn, sentAt } = start();
  const controller = new AbortController();
  write("poll/60000", { signal: controller.signal });
  await pass(8000);
  write("save/1");
  await signIn();
  controller.abort();
  await pass(10_000);
  expect(sentAt.save).toBe(2000);
});

test("the browser asks before the page is left, from the sign-in until the last write has gone", async () => {
  const { page, write, signIn } = start();
  const asks = () =>
    [...page.allListeners].some(({ type }) => type === "beforeunload");
  write("first/300");
  await pass(1000);
  write("second/300");
  const before = asks();
  await signIn();
  const during = asks();
  await pass(300);
  expect([before, during, asks()]).toEqual([false, true, false]);
});

test("a request that reaches its session again through an asynchronous wrapper does not wait for itself", async () => {
  const { session, write, signIn, sentAt } = start({}, (transport, own) => {
    const lower = createIapFetch(own, transport);
    return (...args) => Promise.resolve().then(() => lower(...args));
  });
  write("first/100");
  await pass(1000);
  expect(session.getState().status).toBe("needs-user");
  for (const path of ["second/100", "third/100"]) {
    write(path);
    await pass(1000);
  }
  await signIn();
  await pass(1000);
  expect(sentAt).toEqual({ first: 0, second: 100, third: 200 });
});

test("a form, whose answer nobody sees, does not hold up the next", async () => {
  const { session, signIn } = start();
  session.ensure();
  await pass(100);
  const gone = [];
  for (const name of ["first", "second"]) {
    const form = { url: `${origin}/a`, method: "POST", headers: new Headers() };
    session
      .track(form)
      .hold()
      .then(() => gone.push(name));
    await pass(5000);
  }
  await signIn();
  await pass(100);
  expect(gone).toEqual(["first", "second"]);
});

describe("a request that waits for its turn", () => {
  async function startBehindUpload(init?) {
    const world = start();
    world.write("upload/5000");
    await pass(20_000);
    const result = failureOf(world.write("save/1", init));
    await world.signIn();
    await pass(100);
    return { ...world, result };
  }

  test.each(["cancel", "signOut", "dispose"])(
    "is given up by %s()",
    async (member) => {
      const { session, result, sentAt } = await startBehindUpload();
      session[member]();
      await pass(10_000);
      expect([(await result).code, sentAt, vi.getTimerCount()]).toEqual([
        "cancelled",
        { upload: 0 },
        0,
      ]);
    },
  );

  test("can be aborted", async () => {
    const controller = new AbortController();
    const { result, sentAt } = await startBehindUpload({
      signal: controller.signal,
    });
    controller.abort("stop");
    await pass(10_000);
    expect([await result, sentAt]).toEqual(["stop", { upload: 0 }]);
  });

  test("waits out a second expiry", async () => {
    const { page, result, signIn } = await startBehindUpload();
    page.signedIn = false;
    await pass(20_000);
    await signIn();
    await pass(100);
    expect((await result).unexpectedlyResolved.status).toBe(200);
  });

  test("goes as its page leaves, if it is keepalive", async () => {
    const { page, sentAt } = await startBehindUpload({ keepalive: true });
    page.emit("pagehide");
    await pass(0);
    expect(sentAt.save).toBe(100);
  });
});

test.each([
  ["/a", "not-replayed"],
  ["/b", undefined],
])(
  "a PUT of /a whose answer is lost late, after a newer one of %s, ends with the code %s",
  async (newerPath, code) => {
    const page = installFakePage();
    const session = createSession({ prompt: false, silent: false });
    const lost = Promise.withResolvers();
    const transport = vi.fn(async () => page.answer(true));
    transport.mockReturnValueOnce(lost.promise);
    const put = (path) =>
      createIapFetch(session, transport)(origin + path, { method: "PUT" });
    const older = failureOf(put("/a"));
    await put(newerPath);
    page.signedIn = false;
    lost.reject(new TypeError("Failed to fetch"));
    await pass(100);
    page.signedIn = true;
    page.emit("focus");
    await pass(100);
    expect((await older).code).toBe(code);
    expect(transport).toHaveBeenCalledTimes(code ? 2 : 3);
  },
);

test.each([100, 3000])(
  "a write to another path, %i ms after the sign-in, does not overtake one that still waits",
  async (delay) => {
    const { write, signIn, sentAt } = start();
    write("doc?1/8000");
    await pass(20_000);
    write("doc?2/100");
    await signIn();
    await pass(delay);
    write("publish/1");
    await pass(10_000);
    expect(sentAt).toEqual({ "doc?1": 0, "doc?2": 8000, publish: 8100 });
  },
);

describe("an older PUT whose answer is lost late", () => {
  /** Two PUTs of one path are under way as the session ends. `endNewer` decides what becomes of the second. */
  async function replaysAfter(endNewer) {
    const page = installFakePage();
    const session = createSession({ prompt: false, silent: false });
    const answers = [Promise.withResolvers(), Promise.withResolvers()];
    const sent = [];
    const send = createIapFetch(session, async (_, { body }) => {
      return answers[sent.push(body) - 1]?.promise ?? page.answer(true);
    });
    const put = (body, signal?) =>
      failureOf(send(`${origin}/doc`, { method: "PUT", body, signal }));
    const controller = new AbortController();
    const older = put("v1");
    put("v2", controller.signal);
    await pass(100);
    page.signedIn = false;
    await endNewer({ ...answers[1], page, controller });
    answers[0].reject(new TypeError("Failed to fetch"));
    await pass(100);
    page.signedIn = true;
    page.emit("focus");
    await pass(100);
    return [(await older).code, sent.slice(2)];
  }

  test("is replayed ahead of a newer one that the proxy refused", async () => {
    expect(
      await replaysAfter(({ resolve, page }) => resolve(page.answer(false))),
    ).toEqual([undefined, ["v1", "v2"]]);
  });

  test("is not replayed over a newer one that may have run, and was aborted as it waited", async () => {
    expect(
      await replaysAfter(async ({ reject, controller }) => {
        reject(new TypeError("Failed to fetch"));
        await pass(100);
        controller.abort();
      }),
    ).toEqual(["not-replayed", []]);
  });
});
