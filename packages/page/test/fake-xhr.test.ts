import { protectPage } from "@iap-session/page";
import nise from "nise";
import { beforeEach, expect, onTestFinished, test, vi } from "vitest";
import { createSession } from "../../../test/support/world.ts";

const origin = "https://app.example";

beforeEach(() => {
  vi.stubGlobal("location", new URL(origin));
});

test("over sinon's fake, a test sees each request once, and its answers arrive at once", () => {
  const warn = vi.spyOn(console, "warn");
  const server = nise.fakeServer.create();
  onTestFinished(() => server.restore());
  vi.stubGlobal("XMLHttpRequest", nise.fakeXhr.FakeXMLHttpRequest);
  onTestFinished(protectPage(createSession({ origin })));

  const answers = [];
  for (const status of [200, 401]) {
    const xhr = new XMLHttpRequest();
    xhr.onload = () => answers.push([xhr.status, xhr.responseText]);
    xhr.open("POST", "/a");
    xhr.send("saved");
    expect(server.lastRequest).toBe(xhr);
    server.lastRequest.respond(status, {}, "answer");
  }
  expect(server.requests.map(({ requestBody }) => requestBody)).toEqual([
    "saved",
    "saved",
  ]);
  expect(answers).toEqual([
    [200, "answer"],
    [401, "answer"],
  ]);
  expect(warn).not.toHaveBeenCalled();
});

test("another class that keeps its own state works too, with a warning that its requests cannot wait", () => {
  const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
  class Scripted {
    readyState = 0;
    send() {
      this.readyState = 4;
    }
  }
  vi.stubGlobal("XMLHttpRequest", Scripted);
  onTestFinished(protectPage(createSession({ origin })));
  const xhr = new XMLHttpRequest();
  xhr.send();
  expect(xhr.readyState).toBe(4);
  expect(warn.mock.calls).toEqual([
    [expect.stringContaining("cannot be held")],
  ]);
});
