import { once } from "node:events";
import { startEmulator } from "@iap-session/emulator";
import { OAuth2Client } from "google-auth-library";
import { createRemoteJWKSet, decodeJwt, jwtVerify } from "jose";
import { expect, onTestFinished, test, vi } from "vitest";
import { WebSocket } from "ws";
import { start } from "./start.ts";

const HEADER = "x-goog-iap-jwt-assertion";
const issuer = "https://cloud.google.com/iap";
const audience = "/projects/123/apps/notes";

/** An emulator, and the two ways in which a backend on Node verifies its assertions. */
async function startWithVerifiers(settings?) {
  const world = await start({ audience, ...settings });
  const { app, iap, send } = world;
  const keysUrl = `${iap.url}/_iap_emulator/public_key`;
  const keys = createRemoteJWKSet(new URL(`${keysUrl}-jwk`));
  return {
    ...world,
    async assertionFor(path = "/", headers = { cookie: iap.createCookie() }) {
      await send(path, headers);
      return app.received.at(-1).headers[HEADER];
    },
    withJose: (jwt) =>
      jwtVerify(jwt, keys, {
        issuer,
        audience,
        algorithms: ["ES256"],
        maxTokenAge: "10m",
        clockTolerance: 30,
      }),
    async withGoogle(jwt) {
      const pems = await (await fetch(keysUrl)).json();
      const ticket = await new OAuth2Client().verifySignedJwtWithCertsAsync(
        jwt,
        pems,
        audience,
        [issuer],
      );
      return ticket.getPayload();
    },
  };
}

test("the assertion has IAP's claims, agrees with the other headers, and passes both verifiers", async () => {
  const { app, iap, send, assertionFor, withJose, withGoogle } =
    await startWithVerifiers();
  const jwt = await assertionFor();
  const { protectedHeader, payload } = await withJose(jwt);
  expect(protectedHeader).toEqual({
    alg: "ES256",
    typ: "JWT",
    kid: expect.any(String),
  });
  expect(payload).toEqual({
    iss: issuer,
    aud: audience,
    azp: audience,
    sub: expect.stringMatching(/^accounts\.google\.com:\d+$/),
    email: "user@example.com",
    hd: "example.com",
    identity_source: "GOOGLE",
    iat: expect.any(Number),
    exp: payload.iat + 600,
  });
  expect(await withGoogle(jwt)).toEqual(payload);
  expect(app.received[0].headers["x-goog-authenticated-user-id"]).toBe(
    payload.sub,
  );
  const identity = await send("/?gcp-iap-mode=IDENTITY", {
    cookie: iap.createCookie(),
  });
  expect(JSON.parse(identity.body).sub).toBe(payload.sub);
});

test.each(["someone@gmail.com", "robot@notes.iam.gserviceaccount.com"])(
  "a bearer token of %s gets an assertion without a hosted domain",
  async (account) => {
    const { iap, assertionFor, withJose } = await startWithVerifiers();
    const authorization = `Bearer ${iap.createToken({ account })}`;
    const { payload } = await withJose(
      await assertionFor("/", { authorization }),
    );
    expect(payload.email).toBe(account);
    expect(payload).not.toHaveProperty("hd");
  },
);

test("simultaneous requests each get their own account's assertion", async () => {
  const { app, iap, send } = await start();
  const accounts = Array.from(
    { length: 30 },
    (_, index) => `${index % 3}@example.com`,
  );
  await Promise.all(
    accounts.map((account) =>
      send(`/${account}`, { cookie: iap.createCookie({ account }) }),
    ),
  );
  expect(app.received).toHaveLength(30);
  for (const { path, headers } of app.received) {
    expect(`/${decodeJwt(headers[HEADER]).email}`).toBe(path);
  }
});

test("a WebSocket's upgrade carries it", async () => {
  const { app, iap, withJose } = await startWithVerifiers();
  const connection = once(app.sockets, "connection");
  const headers = { cookie: iap.createCookie(), [HEADER]: "forged" };
  await once(new WebSocket(iap.url, { headers }), "message");
  const [, request] = await connection;
  expect((await withJose(request.headers[HEADER])).payload.email).toBe(
    "user@example.com",
  );
});

test("a client's own assertion never reaches the app", async () => {
  const { iap, assertionFor } = await startWithVerifiers({
    publicPaths: ["/public"],
  });
  const headers = { cookie: iap.createCookie(), [HEADER]: "forged" };
  expect(await assertionFor("/public", headers)).toBeUndefined();
  expect(decodeJwt(await assertionFor("/", headers)).aud).toBe(audience);
});

test("it follows the clock and the audience setting", async () => {
  vi.useFakeTimers({ toFake: ["Date"] });
  onTestFinished(() => vi.useRealTimers());
  const { iap, assertionFor } = await startWithVerifiers();
  const { iat } = decodeJwt(await assertionFor());
  vi.setSystemTime(Date.now() + 3_600_000);
  expect(decodeJwt(await assertionFor()).iat).toBe(iat + 3600);
  iap.configure({ audience: "/projects/4/apps/b" });
  expect(decodeJwt(await assertionFor()).aud).toBe("/projects/4/apps/b");
});

test("after a restart, a backend with cached keys meets a new kid and fetches them again", async () => {
  vi.useFakeTimers({ toFake: ["Date"] });
  onTestFinished(() => vi.useRealTimers());
  const { app, iap, assertionFor, withJose, withGoogle } =
    await startWithVerifiers();
  const before = await withJose(await assertionFor());
  await iap.close();
  const restarted = await startEmulator({
    target: app.url,
    port: iap.port,
    audience,
  });
  onTestFinished(restarted.close);

  const jwt = await assertionFor("/", {
    cookie: restarted.createCookie(),
    connection: "close",
  });
  expect((await withGoogle(jwt)).sub).toBe(before.payload.sub);
  // jose fetches keys at most once in 30 seconds.
  await expect(withJose(jwt)).rejects.toMatchObject({
    code: "ERR_JWKS_NO_MATCHING_KEY",
  });
  vi.setSystemTime(Date.now() + 30_001);
  const after = await withJose(jwt);
  expect(after.protectedHeader.kid).not.toBe(before.protectedHeader.kid);
});

test("the keys are served on every host, also in an outage, and hold nothing private", async () => {
  const { iap, send } = await start({ outage: 502, signInHost: "127.0.0.1" });
  const { body } = await send(
    `http://127.0.0.1:${iap.port}/_iap_emulator/public_key-jwk`,
  );
  expect(Object.keys(JSON.parse(body).keys[0]).sort().join()).toBe(
    "alg,crv,kid,kty,use,x,y",
  );
});

const TEST = "/?gcp-iap-mode=SECURE_TOKEN_TEST";

test.each([TEST, `${TEST}&iap-secure-token-test-type=NOT_SET`])(
  "%s gets a valid assertion",
  async (path) => {
    const { assertionFor, withJose, withGoogle } = await startWithVerifiers();
    const jwt = await assertionFor(path);
    expect((await withJose(jwt)).payload).toEqual(await withGoogle(jwt));
  },
);

test.each([
  ["FUTURE_ISSUE", '"iat" claim', "too early"],
  ["PAST_EXPIRATION", '"exp" claim', "too late"],
  ["ISSUER", '"iss" claim', "Invalid issuer"],
  ["AUDIENCE", '"aud" claim', "Wrong recipient"],
  ["SIGNATURE", "signature verification failed", "Invalid token signature"],
])(
  "SECURE_TOKEN_TEST with %s fails for that reason, and only once",
  async (type, jose, google) => {
    const { assertionFor, withJose, withGoogle } = await startWithVerifiers();
    const jwt = await assertionFor(
      `${TEST}&iap-secure-token-test-type=${type}`,
    );
    await expect(withJose(jwt)).rejects.toThrow(jose);
    await expect(withGoogle(jwt)).rejects.toThrow(google);
    await expect(withJose(await assertionFor())).resolves.toBeDefined();
  },
);

test("SECURE_TOKEN_TEST needs a session, and names its types if given another", async () => {
  const { app, iap, send } = await start();
  expect((await send(TEST)).status).toBe(302);
  expect(
    await send(`${TEST}&iap-secure-token-test-type=EXPIRED`, {
      cookie: iap.createCookie(),
    }),
  ).toMatchObject({
    status: 400,
    body: expect.stringContaining("PAST_EXPIRATION"),
  });
  expect(app.received).toEqual([]);
});
