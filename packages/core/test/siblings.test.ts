import { createIapFetch } from "@iap-session/fetch";
import { describe, expect, test, vi } from "vitest";
import { failureOf } from "../../../test/support/world.ts";
import { installFakePage, origin, pass, start } from "./fake-page.ts";

describe.each([
  ["bundle", (strict) => [{}, strict]],
  ["tag", (strict) => [strict, {}]],
])(
  "with an asynchronous wrapper between two sessions, the %s's",
  (_, arrange) => {
    async function startStacked(strict, method, refusal?) {
      const page = installFakePage();
      const [lower, upper] = arrange(strict);
      const tag = start(page, lower, () =>
        page.signedIn ? page.answer(true) : (refusal ?? page.answer(false)),
      );
      const send = createIapFetch(
        start(page, upper).session,
        async (url, init) => {
          await null;
          return tag.send(new URL(url).pathname, init);
        },
      );
      await pass(100);
      page.signedIn = false;
      const result = failureOf(send(`${origin}/save`, { method }));
      await pass(100);
      async function signIn(account) {
        Object.assign(page, { signedIn: true, account });
        page.emit("focus");
        await pass(100);
      }
      return { result, signIn, sent: tag.sent };
    }

    test("pinIdentity keeps a write from running as another account", async () => {
      const { result, signIn, sent } = await startStacked(
        { pinIdentity: true },
        "POST",
      );
      await signIn("other");
      expect([(await result).code, sent]).toEqual([
        "identity-changed",
        ["/save"],
      ]);
    });

    test("pinIdentity lets the write go as the same account", async () => {
      const { result, signIn } = await startStacked(
        { pinIdentity: true },
        "POST",
      );
      await signIn("user");
      expect((await result).unexpectedlyResolved.status).toBe(200);
    });

    test("canReplay keeps a redirected PUT from running twice", async () => {
      const afterRedirect = {
        status: 401,
        headers: new Headers({ "x-goog-iap-generated-response": "true" }),
        redirected: true,
        url: `${origin}/saved`,
      };
      const { result, signIn, sent } = await startStacked(
        { canReplay: () => false },
        "PUT",
        afterRedirect,
      );
      await signIn("user");
      expect([(await result).code, sent]).toEqual(["not-replayed", ["/save"]]);
    });

    test("keepWaiting lifts the time limit", async () => {
      const { result, signIn } = await startStacked(
        { keepWaiting: true },
        "POST",
      );
      await pass(3_600_000);
      await signIn("user");
      expect((await result).unexpectedlyResolved.status).toBe(200);
    });
  },
);

test("a bundle's request waits in the bundle's session, outside its client's timeout, while the tag's beneath shows the expiry too", async () => {
  const page = installFakePage();
  const tag = start(page);
  const { session } = start(page);
  const send = createIapFetch(session, (url, init) =>
    tag.send(new URL(url).pathname, init),
  );
  page.signedIn = false;
  const result = send(`${origin}/save`, { method: "POST" });
  await pass(100);
  expect(
    [session, tag.session].map(({ getState }) => getState().status),
  ).toEqual(["needs-user", "needs-user"]);
  // This would reject a request that waited in the tag's session.
  tag.session.dispose();
  await pass(100);
  expect(session.getState().status).toBe("needs-user");
  page.signedIn = true;
  page.emit("focus");
  await pass(100);
  expect((await result).status).toBe(200);
});

describe("a POST whose answer is lost as the session ends", () => {
  async function codeWith(own, other, arrange) {
    const page = installFakePage();
    const lost = () => {
      if (!page.signedIn) throw new TypeError("Failed to fetch");
      return page.answer(true);
    };
    const sibling = start(page, other, lost);
    const { session, send } = start(page, own, lost);
    const through = createIapFetch(session, (url, init) =>
      sibling.send(new URL(url).pathname, init),
    );
    page.signedIn = false;
    const result = failureOf(
      arrange === "beneath"
        ? through(`${origin}/save`, { method: "POST" })
        : send("/save", { method: "POST" }),
    );
    await pass(100);
    page.signedIn = true;
    page.emit("focus");
    await pass(100);
    return (await result).code ?? "replayed";
  }
  const rules = {
    allows: { canReplay: () => true },
    forbids: { canReplay: () => false },
    "has no canReplay": {},
  };

  test.each([
    ["allows", "beside", "has no canReplay", "replayed"],
    ["allows", "beneath", "has no canReplay", "replayed"],
    ["allows", "beside", "forbids", "not-replayed"],
    ["has no canReplay", "beneath", "allows", "replayed"],
    ["has no canReplay", "beside", "allows", "not-replayed"],
    ["has no canReplay", "beneath", "has no canReplay", "not-replayed"],
  ])(
    "where its session %s, and one %s it %s, is %s",
    async (own, arrange, other, expected) => {
      expect(await codeWith(rules[own], rules[other], arrange)).toBe(expected);
    },
  );
});

test("without BroadcastChannel, signOut() cancels a sibling's waiting write", async () => {
  const page = installFakePage();
  vi.stubGlobal("BroadcastChannel", undefined);
  const { session } = start(page);
  const sibling = start(page);
  page.signedIn = false;
  const result = failureOf(sibling.send("/save", { method: "POST" }));
  await pass(100);
  session.signOut();
  await pass(100);
  Object.assign(page, { signedIn: true, account: "other" });
  page.emit("focus");
  await pass(100);
  expect([(await result).code, sibling.sent]).toEqual(["cancelled", ["/save"]]);
});

test("after a frame that had a session was removed, the tag still stands aside for the bundle", async () => {
  const page = installFakePage();
  const tag = start(page);
  const { session } = start(page);
  const own = document;
  const inFrame = { ...own };
  vi.stubGlobal("document", inFrame);
  start(page);
  vi.stubGlobal("document", own);
  inFrame.defaultView = null;
  page.act({ type: "click", detail: 1 });
  page.userActivation.isActive = false;

  const answers = [];
  const send = createIapFetch(session, async (url, init) => {
    const response = await tag.send(new URL(url).pathname, init);
    answers.push(response.status);
    return response;
  });
  page.signedIn = false;
  failureOf(send(`${origin}/save`, { method: "POST" }));
  await pass(100);
  // A client's timeout runs only until this answer.
  expect(answers).toEqual([401]);
});

test("a replay that is refused beneath a wrapper is not replayed again above it", async () => {
  const page = installFakePage();
  const { session, send, sent } = start(page, {}, () => page.answer(false));
  const above = createIapFetch(session, async (url, init) => {
    await null;
    return send(new URL(url).pathname, init);
  });
  page.signedIn = false;
  const result = above(`${origin}/save`, { method: "POST" });
  await pass(100);
  page.signedIn = true;
  page.emit("focus");
  await pass(30_000);
  expect([(await result).status, sent]).toEqual([401, ["/save", "/save"]]);
});

test("a form that replaces the page waits for a sibling's write", async () => {
  const page = installFakePage();
  const log = [];
  const { session } = start(page);
  const sibling = start(page, {}, async () => {
    if (!page.signedIn) return page.answer(false);
    await new Promise((resolve) => setTimeout(resolve, 1000));
    log.push("save");
    return page.answer(true);
  });
  page.signedIn = false;
  session.ensure();
  sibling.send("/save", { method: "POST" });
  await pass(100);
  session
    .track({
      url: `${origin}/form`,
      method: "POST",
      headers: new Headers(),
      form: { replacesPage: true },
    })
    .hold()
    .then(() => log.push("form"));
  page.signedIn = true;
  page.emit("focus");
  await pass(2000);
  expect(log).toEqual(["save", "form"]);
});

describe("outside a page, where two sessions do not know each other's rules", () => {
  async function putThrough(upper, lower, refusal = {}) {
    const page = installFakePage();
    vi.stubGlobal("document", undefined);
    const shared = {
      origin,
      async refresh() {
        Object.assign(page, { signedIn: true, account: "other" });
      },
    };
    const { send, sent } = start(page, { ...shared, ...lower }, () => {
      const { status, headers } = page.answer(page.signedIn);
      return { status, headers, ...refusal };
    });
    const through = createIapFetch(
      start(page, { ...shared, ...upper }).session,
      (url, init) => send(new URL(url).pathname, init),
    );
    await pass(100);
    page.signedIn = false;
    const result = failureOf(through(`${origin}/save`, { method: "PUT" }));
    await pass(1000);
    return [(await result).code, sent];
  }

  test("the upper one's pinIdentity keeps a write from running as another account", async () => {
    expect(await putThrough({ pinIdentity: true }, {})).toEqual([
      "identity-changed",
      ["/save"],
    ]);
  });

  test("the lower one's canReplay keeps a redirected PUT from running twice", async () => {
    const afterRedirect = { redirected: true, url: `${origin}/saved` };
    expect(
      await putThrough({}, { canReplay: () => false }, afterRedirect),
    ).toEqual(["not-replayed", ["/save"]]);
  });
});

test("once a session with pinIdentity has met another account, an idle sibling sends no write as that account", async () => {
  const page = installFakePage();
  const pinned = start(page, { pinIdentity: true });
  const sibling = start(page);
  await pass(100);
  page.signedIn = false;
  failureOf(pinned.send("/poll"));
  await pass(100);
  Object.assign(page, { signedIn: true, account: "other" });
  page.emit("focus");
  await pass(1000);
  const result = failureOf(sibling.send("/save", { method: "POST" }));
  await pass(1000);
  expect([(await result).code, sibling.sent]).toEqual(["identity-changed", []]);
});
