import { describe, expect, test, vi } from "vitest";
import { failureOf } from "../../../test/support/world.ts";
import { installFakePage, origin, pass, start } from "./fake-page.ts";

const WRITE = { method: "POST", body: "x" };
const api = "https://api.example";
const status = (code, headers?) =>
  new Response(null, { status: code, headers });
const hiddenRedirect = () => ({ status: 0, type: "opaqueredirect" });

describe("across origins", () => {
  test("the app's own 401 is no expiry, though it says so on every path", async () => {
    const page = installFakePage();
    page.respond = () => status(401);
    const { session, sent, send } = start(page, { origin: api }, page.respond);
    const result = send("/write", WRITE);
    await pass(100);
    expect([session.getState().status, sent]).toEqual(["active", ["/write"]]);
    expect((await result).status).toBe(401);
  });

  test.each([429, 503])("a %i releases no request", async (code) => {
    const page = installFakePage();
    const { session, sent, send } = start(page, { origin: api });
    page.signedIn = false;
    failureOf(send("/write", WRITE));
    await pass(100);
    page.respond = () => status(code);
    await pass(10_000);
    expect([session.getState().status, sent]).toEqual([
      "needs-user",
      ["/write"],
    ]);
  });
});

test("redirects are no denial unless an account is named", async () => {
  const page = installFakePage();
  page.signedIn = false;
  page.respond = (url) =>
    url.includes("IDENTITY")
      ? new Response("Not signed in.")
      : hiddenRedirect();
  const { session, send } = start(page);
  failureOf(send("/a"));
  await pass(100);
  expect(session.getState().status).toBe("needs-user");
});

test("a refusal from before the person came back does not end the last look", async () => {
  const page = installFakePage();
  const { send } = start(page, { timeout: 2300 });
  page.signedIn = false;
  const result = failureOf(send("/write", WRITE));
  await pass(1000);
  // The probe that sets out at 2 s is refused, and its answer comes after the deadline.
  page.probes.latency = 500;
  await pass(1200);
  page.probes.latency = 10;
  page.signedIn = true;
  await pass(1000);
  expect((await result).unexpectedlyResolved.status).toBe(200);
});

test("the release stops when another recovery begins", async () => {
  const page = installFakePage();
  const { session, sent, send } = start(page, {}, () => {
    page.signedIn = false;
    session.signIn();
    return status(200);
  });
  page.signedIn = false;
  session.signIn();
  for (const path of ["/1", "/2", "/3"]) failureOf(send(path));
  page.finishSignIn();
  await pass(1000);
  expect(sent).toEqual(["/1"]);
});

test("two tabs with the wrong account leave each other in peace", async () => {
  const page = installFakePage();
  // Each tab has then judged the account by the time that the other finds the session.
  page.latencyOf = (url) => (url.includes("IDENTITY") ? 2 : 10);
  const tabs = [0, 1].map(() => start(page, { pinIdentity: true }));
  await pass(100);
  page.signedIn = false;
  const results = tabs.map(({ send }) => failureOf(send("/write", WRITE)));
  await pass(100);
  Object.assign(page, { signedIn: true, account: "other" });
  page.emit("focus");
  await pass(1000);
  for (const result of results)
    expect((await result).code).toBe("identity-changed");

  failureOf(tabs[0].send("/poll"));
  await pass(1000);
  const { count } = page.probes;
  await pass(10_000);
  expect(page.probes.count).toBe(count);
});

test("behind a proxy that redirects, no request goes out while a window that was cut off may be signing in", async () => {
  const page = installFakePage();
  page.respond = hiddenRedirect;
  const { session, sent, send } = start(page, { timeout: 1000 }, page.respond);
  session.signIn();
  [...page.windows][0].closed = true;
  await pass(2000);
  expect(session.getState().status).toBe("expired");
  const poll = failureOf(send("/poll"));
  await pass(2000);
  expect([(await poll).code, sent]).toEqual(["timeout", []]);
});

test("a PUT whose connection drops on a live session is not sent again", async () => {
  const page = installFakePage();
  const { sent, send } = start(page, {}, () => {
    throw new TypeError("Failed to fetch");
  });
  const result = failureOf(send("/doc", { method: "PUT" }));
  await pass(1000);
  expect([(await result).name, sent]).toEqual(["TypeError", ["/doc"]]);
});

describe("a write whose answer comes late", () => {
  /** The first send gets the answer that the test gives to `answer`. */
  async function startUnderWay() {
    const page = installFakePage();
    const late = Promise.withResolvers();
    const answers = [late.promise];
    const world = start(
      page,
      {},
      () => answers.pop() ?? page.answer(page.signedIn),
    );
    const write = { outcome: undefined };
    failureOf(world.send("/write", WRITE)).then((result) => {
      write.outcome = result.code ?? result.unexpectedlyResolved.status;
    });
    await pass(100);
    async function answer(response) {
      late.resolve(response);
      await pass(1000);
      return [write.outcome, world.sent];
    }
    return { ...world, page, answer };
  }

  test("keeps the app's own 401 after a needless signIn()", async () => {
    const { page, session, answer } = await startUnderWay();
    session.signIn();
    page.finishSignIn();
    await pass(1000);
    expect(await answer(status(401))).toEqual([401, ["/write"]]);
  });

  test("is given up with the recovery that it missed", async () => {
    const { page, session, answer } = await startUnderWay();
    page.signedIn = false;
    failureOf(session.ensure());
    await pass(100);
    session.cancel();
    expect(await answer(page.answer(false))).toEqual(["cancelled", ["/write"]]);
  });

  test("does not wait for the sign-in that follows a sign-out", async () => {
    const { page, session, answer } = await startUnderWay();
    session.signOut();
    await pass(1000);
    session.signIn();
    expect(await answer(page.answer(false))).toEqual(["cancelled", ["/write"]]);
  });
});

test("a client's retry of a write from before a sign-out is not sent as the next account", async () => {
  const page = installFakePage();
  const { session } = start(page);
  const exchange = session.track(new Request(`${origin}/write`, WRITE));
  exchange.hold();
  exchange.stamp();
  exchange.judge(status(500));
  session.signOut();
  await pass(1000);
  session.signIn();
  page.finishSignIn();
  await pass(1000);
  await expect(async () => exchange.hold()).rejects.toMatchObject({
    code: "cancelled",
  });
});

test("a write that is aborted just as its turn comes is not sent", async () => {
  const page = installFakePage();
  const controller = new AbortController();
  const listen = addEventListener;
  const { session, sent, send } = start(page);
  page.signedIn = false;
  session.ensure();
  await pass(100);
  const { signal } = controller;
  const result = failureOf(send("/write", { ...WRITE, signal }));
  // The guard on leaving the page is lifted as the last write leaves the line.
  vi.stubGlobal("addEventListener", (type, listener, options) => {
    if (type === "beforeunload")
      options.signal.addEventListener("abort", () => controller.abort("stop"));
    listen(type, listener, options);
  });
  page.signedIn = true;
  page.emit("focus");
  await pass(100);
  expect([await result, sent]).toEqual(["stop", []]);
});

test("a request that signs out cancels a waiting write before its own answer comes", async () => {
  const page = installFakePage();
  const answers = [page.answer(false), new Promise(() => {})];
  const { sent, send } = start(page, {}, () => answers.shift() ?? status(200));
  page.signedIn = false;
  const result = failureOf(send("/write", WRITE));
  await pass(100);
  send("/?gcp-iap-mode=CLEAR_LOGIN_COOKIE");
  Object.assign(page, { signedIn: true, account: "other" });
  page.emit("focus");
  await pass(1000);
  expect([(await result).code, sent]).toEqual(["cancelled", ["/write", "/"]]);
});

test("with pinIdentity, another account's session does not stand in for a refresh that has failed", async () => {
  const page = installFakePage();
  const refresh = vi.fn(async () => {
    page.account = "user";
  });
  refresh.mockRejectedValueOnce(new Error("offline"));
  const { send } = start(page, { pinIdentity: true, refresh });
  await pass(100);
  page.signedIn = false;
  failureOf(send("/poll"));
  await pass(60_000);
  Object.assign(page, { signedIn: true, account: "other" });
  const result = failureOf(send("/write", WRITE));
  await pass(1000);
  expect([(await result).code, page.account]).toEqual([undefined, "user"]);
});
