// What a session says when it is only asked, or is given a text that it does not know.
import { expect, test, vi } from "vitest";
import { createSession } from "../../../test/support/world.ts";
import { startExpired } from "./expired-page.ts";
import { installFakePage, origin, pass } from "./fake-page.ts";

const ask = (session, path, method = "GET") =>
  session.track({
    url: new URL(path, origin).href,
    method,
    headers: new Headers(),
    tentative: true,
  });

test("a tentative request learns whether it is the session's business, and whether it would wait", () => {
  const { session } = startExpired({
    shouldWait: ({ url }) => !url.endsWith("/log"),
  });
  expect([
    ask(session, "https://other.example/"),
    ask(session, "/doc").neverWaits,
    ask(session, "/log").neverWaits,
  ]).toEqual([undefined, false, true]);
});

test("a tentative request in a click's handler does not restart the timeout", async () => {
  const { page, session, read } = startExpired({ timeout: 10_000 });
  read("list/1").catch(() => {});
  await pass(9000);
  page.act({ type: "click", detail: 1 }, () => ask(session, "/doc", "POST"));
  await pass(2000);
  expect(session.getState().status).toBe("expired");
});

test("a misspelt text of the prompt gets a warning that names it", () => {
  installFakePage();
  const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
  createSession({ prompt: { mesage: "x", notSent: "y", dismiss: false } });
  expect(warn.mock.calls).toEqual([[expect.stringContaining("prompt.mesage")]]);
});
