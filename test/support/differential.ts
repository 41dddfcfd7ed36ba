import { buffer } from "node:stream/consumers";
import { createIapSession } from "@iap-session/core";
import * as fc from "fast-check";
import { expect, onTestFinished } from "vitest";
import { listen } from "./server.ts";

const TOKEN = "Bearer the-session's";

/** One of the values, or, as often as all of them together, nothing. */
export const maybe = (...values) =>
  fc.oneof(fc.constant(undefined), fc.constantFrom(...values));

/** One of the values, one time in eight. */
export const rarely = (...values) =>
  fc.oneof(
    { weight: 7, arbitrary: fc.constant(undefined) },
    fc.constantFrom(...values),
  );

export const withoutUndefined = (object) =>
  Object.fromEntries(
    Object.entries(object).filter(([, value]) => value !== undefined),
  );

/** Makers of bodies, since a send may use one up. */
export const bodies = {
  text: () => "naïve ☃",
  params: () => new URLSearchParams({ a: "1&2" }),
  bytes: () => new Uint8Array([0, 1, 255, 2]).subarray(1),
  buffer: () => new Uint8Array([3, 4]).buffer,
  blob: () => new Blob(["blob"], { type: "text/x-blob" }),
  form() {
    const form = new FormData();
    form.append("note", "☃");
    form.append("file", new File(["data"], "data.bin"));
    return form;
  },
};

/** What a caller may do to its body as soon as the call has returned. */
export function spoil(body) {
  if (body instanceof FormData || body instanceof URLSearchParams) {
    body.append("late", "1");
  } else if (body instanceof Uint8Array) body.fill(9);
}

/** What the app does with each request that reaches it. After the last step it answers 200. */
const script = fc.array(
  fc.oneof(
    {
      weight: 3,
      arbitrary: fc.record({
        status: fc.constantFrom(200, 204, 401, 404, 500, 503, 503),
        json: fc.boolean(),
      }),
    },
    fc.record({
      status: fc.constantFrom(302, 303, 307),
      to: fc.constantFrom("itself", "a path", "another origin"),
    }),
    fc.constant({ drop: true }),
  ),
  { maxLength: 4 },
);

const scrub = (text) =>
  text.replace(/(-+formdata-undici-|axios-(?=[\da-f])|-{20,})[\w.-]+/g, "B");

/** An app that follows a script, behind a stand-in for IAP that can expire before a chosen send. */
async function startSite() {
  const site = {};
  async function record(request, own) {
    const { method, url } = request;
    const headers = { ...request.headers };
    if (own) {
      // Allowed difference: the session's headers.
      for (const [name, value] of Object.entries(headers)) {
        if (value === TOKEN || value === "XMLHttpRequest") delete headers[name];
      }
    }
    // Allowed difference: a form's boundary.
    if (headers["content-type"]) {
      headers["content-type"] = scrub(headers["content-type"]);
    }
    const body = await buffer(request).catch(() => "cut off");
    return { own, method, url, headers, body: scrub(body.toString("latin1")) };
  }

  const other = await listen(async (request, response) => {
    const hit = await record(request, false);
    // fetch carries this one along a redirect, and it holds no secret.
    delete hit.headers["x-requested-with"];
    site.received.push(hit);
    site.redirected = false;
    response.sendDate = false;
    response.end("elsewhere");
  });
  const own = await listen(async (request, response) => {
    const hit = await record(request, true);
    const isProbe = /favicon|gcp-iap-mode/.test(request.url);
    if (!isProbe && !site.redirected && site.sendsLeft-- === 0) {
      site.expired = true;
    }
    if (site.expired) {
      site.refusals++;
      response.writeHead(401, { "x-goog-iap-generated-response": "true" });
      return response.end("Invalid IAP credentials: empty token");
    }
    if (isProbe) return response.end("{}");

    site.received.push(hit);
    const { status = 200, json, to, drop } = site.script.shift() ?? {};
    site.redirected = !!to;
    if (drop) return response.destroy();
    response.sendDate = false;
    response.statusCode = status;
    if (to) {
      const targets = {
        itself: request.url,
        "a path": "/moved",
        "another origin": `${other.url}/away`,
      };
      response.setHeader("location", targets[to]);
    }
    if (json) response.setHeader("content-type", "application/json");
    response.end(json ? '{"a":1}' : "plain");
  });
  onTestFinished(own.close);
  onTestFinished(other.close);
  return Object.assign(site, { url: own.url, otherUrl: other.url });
}

/**
 * Checks that a client does the same with a session as without: on a live session, when the request
 * is held, and when IAP refuses one of its sends. `run(input, site, session)` makes one call, with no
 * session for the bare client, and returns all that the app's code saw.
 *
 * For a longer search, set DIFFERENTIAL_RUNS and DIFFERENTIAL_SEED.
 */
export async function expectSameAsBare(inputs, run) {
  const site = await startSite();
  let replays = 0;

  async function observe({ input, script, token, refused }, mode) {
    Object.assign(site, {
      script: [...script],
      received: [],
      refusals: 0,
      expired: false,
      redirected: false,
      sendsLeft: mode === "refused" ? refused : -1,
    });
    const renew = async () => {
      await new Promise(setImmediate);
      site.expired = false;
      return TOKEN.replace("Bearer ", "");
    };
    const session =
      mode &&
      createIapSession({
        origin: site.url,
        ...(token ? { token: renew } : { refresh: renew }),
      });
    if (mode === "held") session.signIn();
    const seen = await run(input, site, session);
    session?.dispose();
    if (site.refusals) replays++;
    return { seen, received: site.received };
  }

  const numRuns = Number(process.env.DIFFERENTIAL_RUNS ?? 120);
  await fc.assert(
    fc.asyncProperty(
      fc.record({
        input: inputs,
        script,
        token: fc.boolean(),
        refused: fc.constantFrom(0, 0, 0, 1, 2),
      }),
      async (sample) => {
        const bare = await observe(sample);
        for (const mode of ["live", "held", "refused"]) {
          expect(await observe(sample, mode), mode).toEqual(bare);
        }
      },
    ),
    { seed: Number(process.env.DIFFERENTIAL_SEED ?? 1), numRuns },
  );
  // Otherwise the generator has drifted to calls that never reach the server.
  expect(replays).toBeGreaterThan(numRuns / 4);
}

/** The parts of a Response that a caller can tell apart. */
export async function describeResponse(response) {
  const { status, redirected, url, type } = response;
  const headers = Object.fromEntries(response.headers);
  return {
    status,
    redirected,
    url,
    type,
    headers,
    text: await response.text(),
  };
}

export const describeHeaders = (headers) => scrub(JSON.stringify([...headers]));
