import { protectPage } from "@iap-session/page";
import { expect, test, vi } from "vitest";
import { createSession } from "../../../test/support/world.ts";

const origin = "https://app.example";

test("on a server, it changes no global", () => {
  // Node has no XMLHttpRequest, but a server may install a polyfill.
  vi.stubGlobal("XMLHttpRequest", class {});
  const globals = () => [fetch, XMLHttpRequest, WebSocket];
  const before = globals();
  const undo = protectPage(createSession({ origin }));
  expect(globals()).toEqual(before);
  undo();
  expect(globals()).toEqual(before);
});

test.each([
  [null, /`options` must be an object/],
  [{ form: false }, /`form` is not an option/],
  [{ xhr: "no" }, /`xhr` must be a boolean/],
  [{ checkOnFailure: "/sw.js" }, /`checkOnFailure` must be a boolean/],
  [{ cancelFormLabel: true }, /`cancelFormLabel` must be a text/],
  [{ serviceWorker: "" }, /`serviceWorker` must be a URL or a boolean/],
])("names what is wrong with %j", (options, message) => {
  expect(() => protectPage(createSession({ origin }), options)).toThrow(
    message,
  );
});

test("needs a session", () => {
  expect(() => protectPage({ forms: false })).toThrow(/`session`/);
});

test("an app's tests can stub the sockets", () => {
  const session = createSession({ origin });
  vi.stubGlobal("location", new URL(origin));
  vi.stubGlobal("EventSource", class {});
  vi.stubGlobal("WebSocket", class {});
  Object.defineProperty(globalThis, "WebSocket", { writable: false });
  const undo = protectPage(session);
  expect(new EventSource("/events")).toBeInstanceOf(EventSource);
  undo();
});
