// The bounds on what the order of writes may cost. Times are those of a fake clock.
import { createIapFetch } from "@iap-session/fetch";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { createSession, failureOf } from "../../../test/support/world.ts";
import { startExpired } from "./expired-page.ts";
import { installFakePage, origin, pass } from "./fake-page.ts";

const CLICK = { type: "click", detail: 1 };

/** Makes `count` requests, `gap` ms apart. */
async function repeat(count, gap, make) {
  const results = [];
  for (let index = 0; index < count; index++) {
    results.push(failureOf(make(index)));
    await pass(gap);
  }
  return results;
}

describe("after four minutes of a POST each second", () => {
  async function startPolled(appTime = () => 200) {
    const world = startExpired();
    await repeat(240, 1000, (n) => world.write(`data?${n}/${appTime(n)}`));
    return world;
  }

  test("a read goes 2 s after the sign-in at the latest, whether it waited or is new", async () => {
    const { read, write, signIn, sentAt } = startExpired();
    await repeat(240, 1000, (n) => write(`${n}/200`));
    read("waited/1");
    await signIn();
    read("new/1");
    await pass(5000);
    read("later/1");
    await pass(5000);
    expect(sentAt).toMatchObject({ waited: 2000, new: 2000, later: 7000 });
  });

  test("a click on Save, to the polls' own path, waits for a dozen round trips, and each poll is sent once", async () => {
    const { page, write, signIn, sentAt, committed } = await startPolled();
    page.act(CLICK, () => write("data?save/200"));
    await signIn();
    await pass(3000);
    expect(sentAt["data?save"]).toBe(12 * 200);
    expect(committed).toEqual([
      ...Array.from({ length: 240 }, (_, n) => `data?${n}`),
      "data?save",
    ]);
  });

  test("the last of them has the last word, however slow one before it is", async () => {
    const { signIn, committed } = await startPolled((n) =>
      n === 238 ? 4000 : 200,
    );
    await signIn();
    await pass(10_000);
    expect(committed.slice(-2)).toEqual(["data?238", "data?239"]);
  });

  test("the last also waits for a server that takes them one by one, for half a minute", async () => {
    const { signIn, committed } = await startPolled((n) =>
      n < 239 ? 200 + 130 * Math.max(0, n - 10) : 10,
    );
    await signIn();
    await pass(40_000);
    expect(committed.at(-1)).toBe("data?239");
  });
});

test("saves that each follow the person's typing keep their order, however many they are", async () => {
  const { page, write, signIn, committed } = startExpired();
  await repeat(30, 1000, (n) => {
    page.act({ type: "keydown", key: "a" });
    return write(`doc?${n}/${n % 2 ? 10 : 400}`);
  });
  await signIn();
  await pass(10_000);
  expect(committed).toEqual(Array.from({ length: 30 }, (_, n) => `doc?${n}`));
});

test("in a line that a night of polls has filled, one of them makes room for Save, and not for the next poll", async () => {
  const { page, write, signIn } = startExpired({ keepWaiting: true });
  const polls = await repeat(1001, 30_000, (n) => write(`poll?${n}/20`));
  let save;
  page.act(CLICK, () => {
    save = write("doc/20");
  });
  await signIn();
  await pass(2000);
  expect((await save).status).toBe(200);
  const codes = (await Promise.all(polls)).map(({ code }) => code);
  expect(
    codes.flatMap((code, index) => (code === "too-many-waiting" ? index : [])),
  ).toEqual([10, 1000]);
});

test("none of the writes that one click has made gives way to a heartbeat in a full line", async () => {
  const { page, write, signIn, committed } = startExpired({ maxWaiting: 30 });
  page.act(CLICK, () => {
    for (let row = 0; row < 30; row++) write(`rows?${row}/20`);
  });
  await pass(60_000);
  const heartbeat = failureOf(write("beat/20"));
  await signIn();
  await pass(2000);
  expect([committed.length, (await heartbeat).code]).toEqual([
    30,
    "too-many-waiting",
  ]);
});

test.each([
  ["the same body", () => "alive"],
  ["a new body", (n) => `alive ${n}`],
])(
  "the line empties though a heartbeat with %s gets the app's own 401 each second",
  async (_, body) => {
    const { write, read, signIn, sentAt } = startExpired(
      {},
      (inner) => async (url, init) => {
        const response = await inner(url, init);
        return response.ok && url.includes("beat")
          ? new Response(null, { status: 401 })
          : response;
      },
    );
    const beat = (n) => write("beat/20", { body: body(n) });
    await repeat(5, 1000, beat);
    await signIn();
    await repeat(10, 1000, (n) => beat(n + 5));
    write("save/1");
    read("list/1");
    await pass(0);
    expect(sentAt).toMatchObject({ save: 10_000, list: 10_000 });
  },
);

test.each([
  ["another path", "cancel/1", 2000],
  ["the same path", "job?again/8000", 8000],
])(
  "a new write to %s waits a limited time for an 8 s job",
  async (_, path, expected) => {
    const { write, signIn, sentAt } = startExpired();
    write("job?first/8000");
    await pass(60_000);
    await signIn();
    await pass(1000);
    write(path);
    await pass(10_000);
    expect(sentAt[path.split("/")[0]]).toBe(expected);
  },
);

test("overlapping polls catch up with their timeline, though a read comes just before each", async () => {
  const { read, write, signIn, sentAt } = startExpired();
  const poll = (n) => Promise.all([read("list/1"), write(`data?${n}/1500`)]);
  await repeat(9, 1000, poll);
  await signIn();
  await repeat(90, 1000, (n) => poll(`new${n}`));
  expect(sentAt["data?new89"]).toBe(89_000);
});

test("while overlapping polls catch up, a slow save to their path keeps its distance", async () => {
  const { write, signIn, committed } = startExpired();
  await repeat(9, 1000, (n) => write(`data?${n}/1500`));
  await signIn();
  await repeat(40, 1000, (n) =>
    write(n === 5 ? "data?save/5500" : `data?new${n}/${n === 11 ? 10 : 1500}`),
  );
  expect(committed.indexOf("data?save")).toBeLessThan(
    committed.indexOf("data?new11"),
  );
});

test.each([
  [300, { a: 300, b: 300 }],
  [900, { a: 900, b: 1100 }],
])(
  "two writes that waited for a token for %i ms go at %o",
  async (time, at) => {
    installFakePage();
    const after = (ms, value) =>
      new Promise((resolve) => setTimeout(resolve, ms, value));
    const session = createSession({ token: () => after(time, "token") });
    const sentAt = {};
    const began = performance.now();
    const send = createIapFetch(session, (url) => {
      sentAt[url.at(-1)] = performance.now() - began;
      return after(1000, new Response());
    });
    await repeat(2, 200, (n) =>
      send(`${origin}/${"ab"[n]}`, { method: "POST" }),
    );
    await pass(2000);
    expect(sentAt).toEqual(at);
  },
);

describe("a request that replaces the page", () => {
  const hold = (session) =>
    session
      .track({
        url: `${origin}/form`,
        method: "POST",
        headers: new Headers(),
        form: { replacesPage: true },
      })
      .hold();

  test("waits for the answers to later writes", async () => {
    const { session, write, signIn, committed } = startExpired();
    write("before/100");
    await pass(100);
    hold(session).then(() => committed.push("form"));
    write("after/5000");
    await signIn();
    await pass(6000);
    expect(committed).toEqual(["before", "after", "form"]);
  });

  test("is not kept for good by an app that always has a write under way", async () => {
    const { session, write, signIn, committed } = startExpired();
    write("first/100");
    await pass(100);
    hold(session).then(() => committed.push("form"));
    await signIn();
    await repeat(30, 1000, () => write("poll/1500"));
    expect(committed).toContain("form");
  });
});

describe("a form that replaces the page", () => {
  const FORM = {
    url: `${origin}/form`,
    method: "POST",
    headers: new Headers(),
    form: { replacesPage: true },
  };

  test("waits for a write that has only just left the line", async () => {
    const { session, write, signIn, committed } = startExpired();
    write("save/5000");
    await pass(100);
    await signIn();
    await pass(1000);
    Promise.resolve(session.track(FORM).hold()).then(() =>
      committed.push("form"),
    );
    await pass(5000);
    expect(committed).toEqual(["save", "form"]);
  });

  test("waits for the write that an answer leads to", async () => {
    const { session, write, signIn, committed } = startExpired();
    write("upload/100").then(() => setTimeout(write, 30, "attach/100"));
    await pass(100);
    session
      .track(FORM)
      .hold()
      .then(() => committed.push("form"));
    await signIn();
    await pass(1000);
    expect(committed).toEqual(["upload", "attach", "form"]);
  });
});

test("a timer's newest write, which may hold the newest text, makes no room in a full line", async () => {
  const { page, write, signIn, committed } = startExpired({ maxWaiting: 11 });
  await repeat(11, 1000, (n) => write(`doc?${n}/20`));
  page.act(CLICK, () => failureOf(write("other/20")));
  await signIn();
  await pass(2000);
  expect(committed).toContain("doc?10");
});

describe("outside a page", () => {
  const after = (ms, value?) =>
    new Promise((resolve) => setTimeout(resolve, ms, value));

  /** As in `startExpired`, a path ends in how long the app takes over it. */
  function startWithToken(token) {
    vi.useFakeTimers();
    onTestFinished(() => vi.useRealTimers());
    const committed = [];
    const send = createIapFetch(
      createSession({ origin, token }),
      async (url) => {
        const [name, appTime] = url.split("/").slice(-2);
        await after(Number(appTime));
        committed.push(name);
        return new Response();
      },
    );
    const write = (path) => send(`${origin}/${path}`, { method: "POST" });
    return { write, committed };
  }

  test("no write is taken for a timer's, so any number to one path keep their order", async () => {
    const { write, committed } = startWithToken(() => after(20_000, "token"));
    await repeat(20, 1000, (n) => write(`doc?${n}/${n % 2 ? 10 : 400}`));
    await pass(10_000);
    expect(committed).toEqual(Array.from({ length: 20 }, (_, n) => `doc?${n}`));
  });

  test("a write that waits briefly for a token does not overtake one that waited long for the last", async () => {
    const times = [900, 100];
    const { write, committed } = startWithToken(async () => {
      await after(times.shift());
      return `e30.${btoa(JSON.stringify({ exp: Date.now() / 1000 + 1 }))}.`;
    });
    write("doc?1/1000");
    await pass(1500);
    write("doc?2/10");
    await pass(2000);
    expect([committed, times]).toEqual([["doc?1", "doc?2"], []]);
  });
});
