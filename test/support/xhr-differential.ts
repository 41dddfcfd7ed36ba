import { buffer } from "node:stream/consumers";
import * as fc from "fast-check";
import { expect, onTestFinished } from "vitest";
import { bundle } from "./serve-fixture.ts";
import { listen } from "./server.ts";

const MARKER = { "x-goog-iap-generated-response": "true" };
const ANSWERS = {
  "/json": [200, "application/json", '{"a":"☃"}'],
  "/xml": [201, "text/xml", "<a>☃</a>"],
  "/empty": [204, "text/plain", ""],
  "/own-401": [401, "application/json", '{"who":"are you?"}'],
  "/broken": [500, "text/plain; charset=utf-8", "oh ☃"],
  "/next": [200, "text/plain", "next"],
};

const oneOf = fc.constantFrom;
const scenarios = fc
  .record({
    method: oneOf("GET", "POST", "post", "PUT"),
    url: oneOf(
      "/json?q=☃#part",
      "/xml",
      "/empty",
      "/own-401",
      "/own-401",
      "/broken",
      "/moved",
      "/drop",
      "/stall",
    ),
    body: oneOf(
      "none",
      "text",
      "blob",
      "buffer",
      "view",
      "params",
      "form",
      "document",
      "object",
    ),
    headers: fc.subarray([
      ["X-Own", "1"],
      ["x-own", "2"],
      ["X-Requested-With", "mine"],
    ]),
    responseType: oneOf("", "text", "json", "blob", "arraybuffer", "document"),
    lateType: oneOf(null, null, null, "arraybuffer"),
    mimeType: oneOf(null, null, "text/plain; charset=latin1"),
    withCredentials: fc.boolean(),
    upload: oneOf("none", "listener", "handler"),
    reuse: fc.boolean(),
    interruption: fc.option(
      fc.record({
        at: oneOf("sent", "state 2", "state 3", "load", "error", "loadend"),
        action: oneOf("abort", "open"),
      }),
      { freq: 2 },
    ),
  })
  // Left out: the upload events of a failure, which depend on timing, and those that Chromium has without a body.
  .map((scenario) => {
    const { method, body, url } = scenario;
    const uploads =
      method !== "GET" && body !== "none" && !/drop|stall/.test(url);
    return uploads ? scenario : { ...scenario, upload: "none" };
  })
  // Chromium's own class mixes up two requests if it is opened again while the first one's response arrives.
  .filter(
    ({ interruption }) =>
      !(interruption?.action === "open" && interruption.at.startsWith("state")),
  )
  // The documented difference: the type cannot change once the app's own 401 has been looked into.
  .filter(({ url, lateType }) => !(url === "/own-401" && lateType));

/** An app, and a proxy that refuses the next request whenever `refuse` is set. */
export async function startXhrSite() {
  const script = await bundle(new URL("xhr-player.ts", import.meta.url));
  const site = { refuse: false, received: [] };
  const { url, close } = await listen(async (request, response) => {
    const { method, url, headers } = request;
    const path = url.split("?")[0];
    const body = await buffer(request).catch(() => undefined);
    response.sendDate = false;
    // Browsers repeat a request that fails on a connection which they had kept.
    response.setHeader("connection", "close");
    response.setHeader("cache-control", "no-store");
    if (path === "/" || path === "/favicon.ico" || !body) {
      return response
        .writeHead(200, { "content-type": "text/html; charset=utf-8" })
        .end(`<!doctype html><script type="module">${script}</script>`);
    }
    if (site.refuse && path !== "/next") {
      site.refuse = false;
      return response.writeHead(401, MARKER).end("Invalid IAP credentials");
    }

    const boundary =
      /boundary=(.*)/.exec(headers["content-type"])?.[1] ?? "none";
    const requestedWith = headers["x-requested-with"];
    site.received.push(
      [
        method,
        url,
        headers["content-type"],
        headers["x-own"],
        requestedWith === "mine",
        body.toString("latin1"),
      ]
        .join(" ")
        .replaceAll(boundary, "boundary"),
    );
    if (path === "/drop") response.destroy();
    else if (path === "/moved")
      response.writeHead(303, { location: "/json" }).end();
    else if (path === "/orders" && method === "POST") {
      site.refuse = true;
      response.writeHead(303, { location: url }).end();
    } else if (path !== "/stall") {
      const [status, type, text] = ANSWERS[path] ?? ANSWERS["/json"];
      response
        .writeHead(status, {
          "content-type": type,
          "content-length": Buffer.byteLength(text),
          "x-answer": path,
        })
        .end(text);
    }
  });
  onTestFinished(close);
  return Object.assign(site, { url: `http://localhost:${new URL(url).port}` });
}

/** When and how often a browser reports progress is a matter of timing. Whether it does is not. */
function withoutRepeats(trace) {
  const isProgress = ({ label }) => label.endsWith("progress");
  const steps = trace.filter((step) => !isProgress(step));
  return [
    ...steps.filter(
      ({ label }, index) =>
        label !== "state 3" || steps[index + 1].label !== label,
    ),
    new Set(trace.filter(isProgress).map(({ label }) => label)),
  ];
}

/** Plays seeded scenarios with the native class, and with ours live, held and replayed. `run` evaluates in the site's page. */
export async function expectSameAsNative(site, run, count) {
  for (const scenario of await fc.sample(scenarios, {
    seed: 10,
    numRuns: count,
  })) {
    // Whether such a request gets as far as the server is a matter of timing.
    const racy =
      scenario.interruption?.at === "sent" || scenario.url === "/stall";
    let expected;
    for (const mode of ["native", "live", "held", "replayed"]) {
      site.refuse = mode === "replayed";
      site.received = [];
      const trace = await run((...args) => play(...args), scenario, mode);
      const actual = {
        trace: withoutRepeats(trace),
        received: racy ? [] : site.received,
      };
      expected ??= actual;
      const context = `${mode}: ${JSON.stringify(scenario)}`;
      // The labels first, because a difference in them is the easier to read.
      const labels = ({ trace }) =>
        trace.map((step) => step.label ?? [...step]).join();
      expect.soft(labels(actual), context).toBe(labels(expected));
      if (labels(actual) === labels(expected))
        expect.soft(actual, context).toEqual(expected);
    }
  }
}

/** A POST that the app answers with a redirect to its own URL, where the proxy then refuses the GET. */
export async function expectRedirectedWriteRunsOnce(site, run) {
  site.received = [];
  const code = await run(() => {
    // As in a page that has run for a while.
    performance.setResourceTimingBufferSize(0);
    const xhr = new (createIapXhr(
      createIapSession({ refresh: async () => {} }),
    ))();
    xhr.open("POST", "/orders?table=1");
    xhr.send("one pizza");
    return new Promise((resolve) => {
      xhr.onloadend = () => resolve(xhr.iapError?.code ?? xhr.status);
    });
  });
  expect([code, site.received.length]).toEqual(["not-replayed", 1]);
}
