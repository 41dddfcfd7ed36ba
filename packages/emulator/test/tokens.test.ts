import { expect, test } from "vitest";
import { MARKER, start } from "./start.ts";

test.each([
  ["ORIGIN/a", "/a", 200],
  ["ORIGIN/a", "/a?q=1", 200],
  ["ORIGIN/a", "/a/b", 401],
  ["ORIGIN/a?q=1", "/a?q=1", 200],
  ["ORIGIN/a?q=1", "/a?q=2", 401],
  ["ORIGIN/a/*", "/a/b/c", 200],
  ["ORIGIN/a/*", "/ab", 401],
  ["ORIGIN/*", "/", 200],
  ["ORIGIN", "/a", 401],
  ["https://app.example/*", "/a", 401],
  ["123.apps.googleusercontent.com", "/a", 200],
  [undefined, "/a", 200],
])("a token for %s at %s gets %i", async (aud, path, status) => {
  const { iap, send } = await start();
  const token = iap.createToken({ audience: aud?.replace("ORIGIN", iap.url) });
  const answer = await send(path, { authorization: `Bearer ${token}` });
  expect(answer.status).toBe(status);
  expect(MARKER in answer.headers).toBe(status === 401);
});

test.each([
  ["authorization", { "proxy-authorization": "Bearer junk" }, undefined],
  [
    "proxy-authorization",
    { authorization: "Bearer the-apps" },
    "Bearer the-apps",
  ],
  [
    "cookie",
    { authorization: "Basic a", "proxy-authorization": "Basic b" },
    "Basic a",
  ],
])(
  "admitted by %s beside %j, the app gets no Proxy-Authorization, and Authorization: %s",
  async (name, others, authorization) => {
    const { app, iap, send } = await start();
    const value =
      name === "cookie" ? iap.createCookie() : `Bearer ${iap.createToken()}`;
    await send("/", { ...others, [name]: value });
    const [{ headers }] = app.received;
    expect(headers).not.toHaveProperty("proxy-authorization");
    expect(headers.authorization).toBe(authorization);
  },
);
