import { createIapFetch } from "@iap-session/fetch";
import { describe, expect, test, vi } from "vitest";
import { recipe } from "../../../test/support/recipes.ts";
import { createSession, failureOf } from "../../../test/support/world.ts";
import { installFakePage, origin, pass, start } from "./fake-page.ts";

const shouldWait = ({ url }) => !url.includes("/log");
const POST = { method: "POST" };

describe("a request that should not wait", () => {
  test("gets the refusal, and begins nothing", async () => {
    const page = installFakePage();
    const { session, send, sent } = start(page, { shouldWait });
    page.signedIn = false;
    expect((await send("/log", POST)).status).toBe(401);
    await pass(5000);
    expect([session.getState().status, page.probes.count, sent]).toEqual([
      "active",
      0,
      ["/log"],
    ]);
  });

  test("passes those that wait, and does not give them more time", async () => {
    const page = installFakePage();
    const { send } = start(page, {
      shouldWait,
      timeout: 10_000,
      autoOpen: false,
    });
    page.signedIn = false;
    const errors = [];
    send("/poll").catch(({ code }) => errors.push(code));
    await pass(9000);
    let log;
    page.act({ type: "click" }, () => {
      log = send("/log", POST);
    });
    expect((await log).status).toBe(401);
    await pass(2000);
    expect(errors).toEqual(["timeout"]);
  });

  test.each([
    [
      "a Request",
      (send, headers) => send(new Request(`${origin}/a`, { headers })),
    ],
    [
      "an iterator",
      (send, headers) => send("/a", { headers: headers.values() }),
    ],
  ])("can be told by the headers of %s", async (_, call) => {
    const page = installFakePage();
    const session = createSession({
      shouldWait: ({ headers }) => !headers.has("x-beat"),
    });
    const transport = vi.fn(async () => page.answer(false));
    await call(createIapFetch(session, transport), [["x-beat", "1"]]);
    expect(
      Object.fromEntries(new Headers(transport.mock.calls[0][1].headers)),
    ).toEqual({
      "x-beat": "1",
      "x-requested-with": "XMLHttpRequest",
    });
  });

  describe.each([
    ["bundle", [{}, { shouldWait }]],
    ["tag", [{ shouldWait }, {}]],
  ])("by the %s's rule", (_, [lower, upper]) => {
    test.each([false, true])(
      "passes both sessions (asynchronous wrapper: %s)",
      async (isAsync) => {
        const page = installFakePage();
        const tag = start(page, lower);
        const { session } = start(page, upper);
        const send = createIapFetch(session, async (url, init) => {
          if (isAsync) await null;
          return tag.send(new URL(url).pathname, init);
        });
        page.signedIn = false;
        expect((await send(`${origin}/log`, POST)).status).toBe(401);
        await pass(5000);
        expect([session.getState(), tag.session.getState()]).toEqual([
          { status: "active" },
          { status: "active" },
        ]);
      },
    );
  });

  test("goes with the token that there is, and has one fetched for later", async () => {
    const page = installFakePage();
    const tokens = [];
    const token = vi.fn(
      () => new Promise((resolve) => setTimeout(resolve, 1000, "jwt")),
    );
    const send = createIapFetch(
      createSession({ shouldWait, token }),
      async (_, init) => {
        tokens.push(new Headers(init.headers).get("authorization"));
        return page.answer(true);
      },
    );
    await send("/log");
    await send("/log");
    await pass(1000);
    await send("/log");
    expect(tokens).toEqual([null, null, "Bearer jwt"]);
    expect(token).toHaveBeenCalledOnce();
  });
});

test.each([
  ["is asynchronous", async () => false],
  ["returns nothing", () => {}],
  ["throws", () => JSON.parse("")],
])("a request waits if shouldWait %s", async (_, faulty) => {
  vi.spyOn(console, "error").mockImplementation(() => {});
  const page = installFakePage();
  const { session, send } = start(page, { shouldWait: faulty });
  page.signedIn = false;
  failureOf(send("/save", POST));
  await pass(2000);
  expect(session.getState().status).toBe("needs-user");
});

test("shouldWait must be a function", () => {
  expect(() => createSession({ shouldWait: false })).toThrow(/shouldWait/);
});

test("the recipe exempts its paths, sends an outbox's order once, and logs after the sign-in", async () => {
  const page = installFakePage();
  const received = [];
  const transport = async (url, { body }) => {
    if (page.signedIn) received.push([new URL(url, origin).pathname, body]);
    return page.answer(page.signedIn);
  };
  const code = recipe("exempt.js", "docs/monitoring.md").replace(
    /^import .*|^export /gm,
    "",
  );
  const { session, api } = new Function(
    "createIapSession",
    "createIapFetch",
    `${code}; return { session, api };`,
  )(
    (options) => createSession({ ...options, prompt: false, silent: false }),
    (given) => createIapFetch(given, transport),
  );
  page.signedIn = false;
  for (const path of ["/api/heartbeat", "/api/me"])
    expect((await api(path)).status).toBe(401);
  expect(session.getState().status).toBe("active");

  const outbox = setInterval(async () => {
    const { ok } = await api("/api/outbox", { ...POST, body: "order" });
    if (ok) clearInterval(outbox);
    else session.ensure();
  }, 1000);
  await pass(9500);
  page.signedIn = true;
  page.emit("focus");
  await pass(5000);
  expect(received).toEqual([
    ["/api/log", expect.stringMatching(/expired.*prompted.*recovered/)],
    ["/api/outbox", "order"],
  ]);
});

describe.each([0, 1000])(
  "without the option, an onEvent that logs after %i ms",
  (delay) => {
    async function startLogging(options = {}) {
      const page = installFakePage();
      const events = [];
      const world = start(
        page,
        {
          ...options,
          onEvent({ type }) {
            events.push(type);
            const log = () => failureOf(world.send("/log", POST));
            if (delay) setTimeout(log, delay);
            else log();
          },
        },
        () =>
          new Promise((resolve) =>
            setTimeout(resolve, 10, page.answer(page.signedIn)),
          ),
      );
      await pass(100);
      page.signedIn = false;
      failureOf(world.send("/save", POST));
      async function expectQuiet() {
        await pass(20_000);
        const before = [events.length, world.sent.length];
        await pass(60_000);
        expect([events.length, world.sent.length]).toEqual(before);
        expect(events.length).toBeLessThanOrEqual(8);
      }
      return { ...world, page, events, expectQuiet };
    }

    test("comes to rest after Dismiss, and the prompt stays away", async () => {
      const { session, expectQuiet } = await startLogging();
      await pass(3000);
      session.cancel();
      await expectQuiet();
      expect(session.getState().status).toBe("expired");
    });

    test("comes to rest with a failing refresh, and hears of a later failure", async () => {
      const refresh = vi.fn(() => Promise.reject(new Error("no")));
      const { send, events, expectQuiet } = await startLogging({ refresh });
      await expectQuiet();
      expect(refresh.mock.calls.length).toBeLessThanOrEqual(4);
      events.length = 0;
      failureOf(send("/save", POST));
      await pass(15);
      expect(events).toEqual(["failed"]);
    });

    test("comes to rest with a refresh that mends nothing", async () => {
      const { expectQuiet } = await startLogging({ refresh: async () => {} });
      await expectQuiet();
    });

    test("comes to rest after another account has signed in", async () => {
      const { page, expectQuiet } = await startLogging({ pinIdentity: true });
      await pass(3000);
      Object.assign(page, { signedIn: true, account: "other" });
      page.emit("focus");
      await expectQuiet();
    });
  },
);

test("the failure of a request that follows a click is reported, however many came before", async () => {
  const page = installFakePage();
  const onEvent = vi.fn();
  const { send } = start(page, {
    onEvent,
    refresh: () => Promise.reject(new Error("no")),
  });
  page.signedIn = false;
  for (let poll = 0; poll < 5; poll++) await failureOf(send("/poll"));
  onEvent.mockClear();
  page.act({ type: "click" });
  await failureOf(send("/save", POST));
  expect(onEvent.mock.calls).toMatchObject([[{ type: "failed" }]]);
});
