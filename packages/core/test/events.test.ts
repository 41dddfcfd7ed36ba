import { describe, expect, test, vi } from "vitest";
import { failureOf } from "../../../test/support/world.ts";
import { installFakePage, origin, pass, start } from "./fake-page.ts";

const WRITE = { method: "post", body: "secret" };

function startListening(options?, answer?) {
  const page = installFakePage();
  const events = [];
  const onEvent = (event) => events.push(event);
  const world = start(
    page,
    { onEvent, ...options },
    answer && (() => answer(page)),
  );
  page.signedIn = false;
  async function signInElsewhere() {
    page.signedIn = true;
    page.emit("focus");
    await pass(100);
  }
  const types = () => events.map(({ type }) => type);
  return { page, events, types, signInElsewhere, ...world };
}

test("an expiry tells its cause, the prompt, and how it ended", async () => {
  const { page, session, send, events } = startListening();
  send("/save?token=secret#secret", WRITE);
  await pass(1000);
  send("/poll");
  session.signIn();
  await pass(1000);
  page.finishSignIn();
  await pass(100);
  expect(events).toEqual([
    {
      type: "expired",
      cause: "refusal",
      proxy: "iap",
      request: { method: "POST", url: `${origin}/save` },
    },
    { type: "prompted", by: "banner" },
    {
      type: "recovered",
      via: "window",
      duration: expect.closeTo(2000, -2),
      requests: 2,
    },
  ]);
});

test("Dismiss and the polls that follow it belong to one expiry", async () => {
  const { session, send, events, types, signInElsewhere } = startListening();
  failureOf(send("/poll"));
  await pass(100);
  session.cancel();
  for (let poll = 0; poll < 4; poll++) {
    failureOf(send("/poll"));
    await pass(10_000);
  }
  await signInElsewhere();
  expect(types().join(" ")).toBe(
    "expired prompted failed failed failed failed prompted recovered",
  );
  expect(events[2]).toMatchObject({
    error: { code: "cancelled" },
    requests: 1,
  });
  expect(events.at(-1).via).toBe("elsewhere");
});

test("with keepWaiting, the prompt that follows a denied account says why", async () => {
  const { page, send, events, signInElsewhere } = startListening({
    keepWaiting: true,
  });
  const { respond } = page;
  const save = send("/save", WRITE);
  await pass(1000);
  const { headers } = page.answer(false);
  page.respond = () => new Response(null, { status: 403, headers });
  await signInElsewhere();
  expect(events.slice(1)).toEqual([
    { type: "prompted", by: "banner" },
    { type: "prompted", by: "banner", reason: "denied" },
  ]);
  page.respond = respond;
  await signInElsewhere();
  await save;
});

test("after Dismiss, an answer ends the expiry only if the session is back", async () => {
  let isPublic = false;
  const { page, session, send, types } = startListening(
    {},
    ({ answer, signedIn }) => answer(signedIn || isPublic),
  );
  failureOf(send("/a"));
  await pass(100);
  session.cancel();
  isPublic = true;
  await Promise.all([send("/public"), pass(100)]);
  expect(types()).toEqual(["expired", "prompted", "failed"]);
  page.signedIn = true;
  await Promise.all([send("/a"), pass(100)]);
  expect(types()).toEqual(["expired", "prompted", "failed", "recovered"]);
});

test("`failed` counts the requests that it rejected, and the writes among them", async () => {
  const { session, send, events } = startListening();
  for (const init of [{}, WRITE, WRITE]) failureOf(send("/a", init));
  await pass(100);
  session.cancel();
  expect(events.at(-1)).toMatchObject({ requests: 3, writes: 2 });
});

describe("the cause", () => {
  const signInPage = {
    status: 200,
    redirected: true,
    url: `${origin}/login`,
    headers: new Headers({ "content-type": "text/html" }),
  };

  test.each([
    ["redirect", () => ({ status: 0, type: "opaqueredirect" })],
    ["network-error", () => Promise.reject(new TypeError("Failed to fetch"))],
    ["sign-in-page", () => signInPage],
  ])("can be %s", async (cause, answer) => {
    const { page, send, events } = startListening({}, answer);
    page.respond = () => new Response(null, { status: 401 });
    failureOf(send("/a"));
    await pass(1000);
    expect(events[0]).toEqual({
      type: "expired",
      cause,
      proxy: "unknown",
      request: { method: "GET", url: `${origin}/a` },
    });
  });

  test("is a check, with no request, for ensure()", async () => {
    const { session, events } = startListening();
    failureOf(session.ensure());
    await pass(100);
    expect(events[0]).toStrictEqual({
      type: "expired",
      cause: "check",
      proxy: "iap",
    });
  });
});

test("a live session says nothing, even of signIn() and signOut()", async () => {
  const { page, session, send, events } = startListening();
  session.signIn();
  page.finishSignIn();
  await Promise.all([send("/a"), pass(1000)]);
  await Promise.all([session.signOut(), pass(100)]);
  expect(events).toEqual([]);
});

test("a window that opens by itself is told as the prompt", async () => {
  const { page, send, events } = startListening();
  page.act({ type: "click" }, () => failureOf(send("/save", WRITE)));
  await pass(100);
  expect(events.slice(1)).toEqual([{ type: "prompted", by: "window" }]);
});

test.each([
  ["a request", ({ send }) => send("/a")],
  ["signIn()", ({ session }) => session.signIn()],
])(
  "the expiry that %s meets after a sign-out says so, and the next one does not",
  async (_, meet) => {
    const world = startListening();
    const { page, session, send, events, signInElsewhere } = world;
    await Promise.all([session.signOut(), pass(100)]);
    meet(world);
    await pass(100);
    await signInElsewhere();
    page.signedIn = false;
    failureOf(send("/a"));
    await pass(100);
    const [first, second] = events.filter(({ type }) => type === "expired");
    expect(first.signedOut).toBe(true);
    expect(second).not.toHaveProperty("signedOut");
  },
);

test("a tab that sat out a sign-out and the next sign-in tells a later expiry as one", async () => {
  const { page, send, events } = startListening();
  const other = start(page);
  await Promise.all([other.session.signOut(), pass(100)]);
  other.session.signIn();
  page.finishSignIn();
  await pass(100);
  page.signedIn = false;
  failureOf(send("/a"));
  await pass(100);
  expect(events[0].type).toBe("expired");
  expect(events[0]).not.toHaveProperty("signedOut");
});

test("a renewal is told without what the app's function threw", async () => {
  const refresh = vi.fn(async () => page.finishSignIn());
  refresh.mockRejectedValueOnce(new Error("secret"));
  const { page, send, events } = startListening({ refresh });
  expect((await failureOf(send("/a"))).cause.message).toBe("secret");
  await send("/a");
  expect(events).toMatchObject([
    { type: "expired" },
    { type: "failed", error: { code: "refresh-failed" } },
    { type: "recovered", via: "renewal" },
  ]);
  expect(events[1].error).not.toHaveProperty("cause");
});

test("a listener that throws costs no request", async () => {
  const logged = vi.spyOn(console, "error").mockImplementation(() => {});
  const { send, signInElsewhere } = startListening({
    onEvent() {
      throw new Error("bad listener");
    },
  });
  const result = send("/save", WRITE);
  await pass(100);
  await signInElsewhere();
  expect((await result).status).toBe(200);
  expect(logged).toHaveBeenCalledTimes(3);
});
