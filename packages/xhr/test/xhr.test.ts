import { createIapXhr } from "@iap-session/xhr";
import { expect, test } from "vitest";
import { createSession } from "../../../test/support/world.ts";

const origin = "https://app.example";

test("names the argument that is wrong", () => {
  expect(() => createIapXhr({})).toThrow(/`session`/);
  expect(() => createIapXhr(createSession({ origin }), {})).toThrow(
    /`BaseXhr`/,
  );
});

test("a stub that forbids requests throws when one is made, and not before", () => {
  function Forbidden() {
    throw new Error("No requests in this test.");
  }
  const IapXhr = createIapXhr(createSession({ origin }), Forbidden);
  expect(() => new IapXhr()).toThrow("No requests");
});

test("on a server, the class can be made but not used", () => {
  const IapXhr = createIapXhr(createSession({ origin }));
  expect(() => new IapXhr()).toThrow(/no XMLHttpRequest here/);
});
