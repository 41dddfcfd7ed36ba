import { expect, test } from "vitest";
import { failureOf } from "../../../test/support/world.ts";
import { installFakePage, origin, pass, start } from "./fake-page.ts";

/** The window shows a page of the sign-in site. `restarts` lists the URLs to which it is sent afterwards. */
async function startSigningIn() {
  const page = installFakePage();
  const { session, send } = start(page);
  page.signedIn = false;
  failureOf(send("/save", { method: "POST" }));
  await pass(100);
  session.signIn();
  const [popup] = page.windows;
  const restarts = [];
  popup.location = { replace: (url) => restarts.push(url) };
  popup.document = undefined;
  await pass(100);
  /** How many restarts there have been, once Sign in has been pressed `ms` from now. */
  async function pressAfter(ms) {
    await pass(ms);
    session.signIn();
    return restarts.length;
  }
  return { page, popup, restarts, pressAfter };
}

test("a press only shows a window that may be in use, and a second one begins anew", async () => {
  const { restarts, pressAfter } = await startSigningIn();
  expect([await pressAfter(5000), await pressAfter(5000)]).toEqual([0, 1]);
  expect(restarts).toEqual([`${origin}/?gcp-iap-mode=DO_SESSION_REFRESH`]);
  expect(await pressAfter(5000), "the new sign-in is left alone").toBe(1);
});

test("a double click counts as one press", async () => {
  const { pressAfter } = await startSigningIn();
  await pressAfter(0);
  expect([await pressAfter(5000), await pressAfter(200)]).toEqual([0, 0]);
});

test("after a probe has met an outage, the first press begins anew", async () => {
  const { page, pressAfter } = await startSigningIn();
  const { respond } = page;
  page.respond = () => {
    throw new TypeError("offline");
  };
  page.emit("focus");
  await pass(100);
  page.respond = respond;
  expect(await pressAfter(5000)).toBe(1);
});

test("so it does if the window has stopped on IAP's page for the end of a sign-in", async () => {
  const { popup, pressAfter } = await startSigningIn();
  popup.document = { URL: `${origin}/a?gcp-iap-mode=AUTHENTICATING` };
  expect(await pressAfter(100)).toBe(1);
});

test("a window that has moved on to another page is only shown again", async () => {
  const { popup, pressAfter } = await startSigningIn();
  await pressAfter(5000);
  popup.document = { URL: `${origin}/login` };
  expect(await pressAfter(5000)).toBe(0);
});
