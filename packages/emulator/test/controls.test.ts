import { expect, test } from "vitest";
import { start } from "./start.ts";

const SETTINGS = "/_iap_emulator/settings";
const EXPIRE = "/_iap_emulator/expire";

test("settings are read and changed over HTTP, with no session and in an outage", async () => {
  const { iap, send } = await start();
  iap.configure({ outage: 502 });
  const before = JSON.parse((await send(SETTINGS)).body);
  expect(before).toMatchObject({ outage: 502, signIn: "interactive" });
  const changed = await send(SETTINGS, {}, "PATCH", '{"outage":429}');
  expect(JSON.parse(changed.body)).toEqual({ ...before, outage: 429 });
  expect((await send("/")).status).toBe(429);

  await send(SETTINGS, {}, "PATCH", JSON.stringify(before));
  expect((await send("/")).status).toBe(502);
});

test.each([
  ['{"outage":429,"signIn":"quiet"}', "`signIn` must be one of interactive,"],
  ['{"signin":"silent"}', "`signin` is not a setting"],
  ['{"ttl":null}', "`ttl` must be a number"],
  ["outage=429", "must be JSON"],
  ["", "must be JSON"],
  ["null", "must be an object"],
  ["[]", "must be an object"],
])(
  "the body %j is refused with %j, and changes nothing",
  async (body, message) => {
    const { send } = await start();
    const before = (await send(SETTINGS)).body;
    expect(await send(SETTINGS, {}, "PATCH", body)).toMatchObject({
      status: 400,
      body: expect.stringContaining(message),
    });
    expect((await send(SETTINGS)).body).toBe(before);
  },
);

test.each([
  ["http://localhost:PORT", "localhost", 200, 204],
  ["http://app.corp.localhost:PORT", "app.corp.localhost", 200, 204],
  ["http://app.corp.localhost:PORT", "api.corp.localhost", 403, 204],
  ["http://127.0.0.1:5173", "localhost", 403, 204],
  ["http://mine.example:PORT", "mine.example", 403, 204],
  ["https://other.example", "localhost", 403, 403],
  ["http://localhost.example", "localhost", 403, 403],
  ["null", "localhost", 403, 403],
])(
  "a page at %s that calls %s gets %i for settings and %i for expiry",
  async (page, host, forSettings, forExpiry) => {
    const { iap, send } = await start();
    const cookie = iap.createCookie();
    const headers = {
      origin: page.replace("PORT", iap.port),
      host: `${host}:${iap.port}`,
    };
    const change = await send(SETTINGS, headers, "PATCH", '{"ajax":302}');
    const expiry = await send(EXPIRE, headers, "POST");
    expect([change.status, expiry.status]).toEqual([forSettings, forExpiry]);
    expect(JSON.parse((await send(SETTINGS)).body).ajax).toBe(
      forSettings === 200 ? 302 : 401,
    );
    expect((await send("/", { cookie })).status).toBe(
      forExpiry === 204 ? 302 : 200,
    );
    expect((await send(SETTINGS, headers)).headers).not.toHaveProperty(
      "access-control-allow-origin",
    );
  },
);

test("a form of the app can expire sessions, also if its page hides its origin", async () => {
  const { send } = await start();
  const headers = { origin: "null", "sec-fetch-site": "same-origin" };
  expect((await send(EXPIRE, headers, "POST")).status).toBe(204);
});

test("expiry can be limited to one host", async () => {
  const { iap, send } = await start();
  const cookie = iap.createCookie();
  await send(`${EXPIRE}?hostname=api.localhost`, {}, "POST");
  expect((await send("/", { cookie })).status).toBe(200);
  await send(`${EXPIRE}?hostname=localhost`, {}, "POST");
  expect((await send("/", { cookie })).status).toBe(302);
});

test.each([
  ["GET", EXPIRE, 405, "Use POST."],
  ["POST", SETTINGS, 405, "Use GET or PATCH."],
  ["GET", "/_iap_emulator/keys", 404, "/_iap_emulator/public_key-jwk"],
])("%s %s gets %i, and says %j", async (method, path, status, text) => {
  const { send } = await start();
  expect(await send(path, {}, method)).toMatchObject({
    status,
    body: expect.stringContaining(text),
  });
});
