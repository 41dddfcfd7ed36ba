import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { build } from "esbuild";
import { expect, test } from "vitest";
import { chooseAccount, newContext, openTab } from "../support/browser.ts";
import { serve } from "../support/loads.ts";
import { startProtectedApp } from "../support/world.ts";

const script = readFileSync("packages/page/dist/iap-session.js");
const worker = readFileSync("packages/page/dist/iap-session-sw.js");
/** The aim is 21 kB; this is what the features need. Lower it as the file shrinks. */
const SIZE_CEILING = 39_300;
const WORKER_CEILING = 1650;
const STRICT =
  "default-src 'none'; script-src 'nonce-n'; connect-src 'self'; frame-src 'self' http://idp.localhost:*; form-action 'self'; require-trusted-types-for 'script'; trusted-types 'none'";

/** A page with one tag for each string of attributes, whose session has just expired. */
const start = (...tags) => startWith({ tags });

/** `before` is code that runs before the tags. The session lasts `until` that function returns true. */
async function startWith({ tags = [""], before = "", csp = STRICT, until }) {
  const world = await startProtectedApp({ signIn: "silent" });
  const { app, iap } = world;
  const html = tags.map(
    (attributes) =>
      `<script nonce="n" src="/iap-session.js" ${attributes}></script>`,
  );
  app.routes["/iap-session.js"] = (_, response) =>
    response.writeHead(200, { "content-type": "text/javascript" }).end(script);
  app.routes["/iap-session-sw.js"] = serve("text/javascript", worker);
  app.routes["/page"] = (_, response) =>
    response
      .writeHead(200, {
        "content-type": "text/html; charset=utf-8",
        "content-security-policy": csp,
      })
      .end(
        `<!doctype html><script nonce="n">
          faults = [];
          addEventListener("error", ({ message }) => faults.push(message));
          addEventListener("securitypolicyviolation", (event) => faults.push(event.violatedDirective));
          natives = { fetch, XMLHttpRequest };
          globals = Object.keys(window);
          ${before}
        </script><p id="iapSession"></p>${html.join("")}
        <form method="post" action="/saved"><input name="note" value="typed"><button>Save</button></form>`,
      );
  const tab = await openTab(await newContext(), `${iap.url}/page`);
  if (until) await expect.poll(() => tab.run(until)).toBe(true);
  iap.configure({ signIn: "interactive" });
  iap.expire();
  return { ...world, ...tab };
}

test("the file does not grow past its ceiling", () => {
  const bytes = gzipSync(script, { level: 9 }).length;
  console.log(`iap-session.js: ${bytes} B gzipped.`);
  expect(bytes).toBeLessThanOrEqual(SIZE_CEILING);
});

test("one tag, even included twice, carries fetch, XMLHttpRequest and a form under a strict CSP", async () => {
  const { app, page, run, sends, openWindow } = await start(
    'data-probe-url="/ping"',
    'data-probe-url="/other"',
  );
  expect(
    await run(() =>
      Object.keys(window).filter((name) => !globals.includes(name)),
    ),
  ).toEqual(["globals", "iapSession"]);
  await run(() => {
    const xhr = new XMLHttpRequest();
    xhr.open("POST", "/xhr");
    xhr.send("x");
    results = Promise.all([
      fetch("/fetch", { method: "POST" }).then(({ status }) => status),
      new Promise((resolve) =>
        xhr.addEventListener("load", () => resolve(xhr.status)),
      ),
    ]);
  });
  await chooseAccount(await openWindow());
  expect(await run(() => results)).toEqual([200, 200]);
  expect(await run(() => faults)).toEqual([]);
  await page.getByRole("button", { name: "Save" }).click();
  await page.waitForURL("**/saved");
  for (const path of ["/xhr", "/fetch", "/saved"])
    expect(app.hits(path), path).toHaveLength(1);
  expect([sends("/ping").length > 0, sends("/other")]).toEqual([true, []]);
});

test("options come from the attributes, and texts stay text", async () => {
  const { page, run, button, hasPrompt } = await start(
    'type="module" data-silent="false" data-xhr="false" data-timeout="Infinity" data-prompt-message="<b>Abgelaufen" data-prompt-sign-in="Anmelden"',
  );
  expect(
    await run(() => [
      fetch === natives.fetch,
      XMLHttpRequest === natives.XMLHttpRequest,
    ]),
  ).toEqual([false, true]);
  await run(() => void fetch("/a"));
  await expect.poll(hasPrompt).toBe(true);
  await button("Anmelden").waitFor();
  expect(await page.getByRole("alert").textContent()).toBe("<b>Abgelaufen");
});

test("a form that waits shows the tag's waiting text, and data-keep-waiting leaves out Dismiss", async () => {
  const { page, run, button, hasPrompt, warnings } = await start(
    'data-silent="false" data-keep-waiting data-prompt-waiting="Wird gesendet"',
  );
  await run(() => document.forms[0].requestSubmit());
  await expect.poll(hasPrompt).toBe(true);
  await page.getByText("Wird gesendet").waitFor();
  expect([await button("Dismiss").count(), warnings]).toEqual([0, []]);
});

test("the tag has texts for a form's own button, and for after a sign-out", async () => {
  const { page, run, button, warnings } = await start(
    'data-silent="false" data-keep-waiting data-cancel-form-label="Nicht senden" data-prompt-signed-out="Abgemeldet"',
  );
  await run(() => iapSession.signOut());
  await run(() => document.forms[0].requestSubmit());
  await button("Nicht senden").waitFor();
  expect([await page.getByRole("alert").textContent(), warnings]).toEqual([
    "Abgemeldet",
    [],
  ]);
});

test("an attribute that cannot be read is named, and the page is still protected", async () => {
  const { run, warnings, button } = await start(
    'data-probeurl="/ping" data-auto-open="no" data-timeout="5m" data-max-waiting="1.5" data-prompt-mesage="Hi" data-prompt-sign-in="false" data-prompt-dismiss="true" data-silent="false"',
  );
  expect(warnings).toEqual([
    "[iap-session] data-probeurl is not an option, and is ignored.",
    '[iap-session] data-auto-open must be "true" or "false", and is ignored.',
    "[iap-session] data-timeout must be a positive number, and is ignored.",
    "[iap-session] data-max-waiting must be a whole number, and is ignored.",
    "[iap-session] data-prompt-mesage is not an option, and is ignored.",
    "[iap-session] data-prompt-sign-in must be a text, and is ignored.",
  ]);
  await run(() => void fetch("/a"));
  await button("Dismiss").waitFor();
  await button("Sign in").waitFor();
});

test("a URL that the session refuses stops the script, with an error that names it", async () => {
  const { run } = await start('data-probe-url="https://other.example/"');
  expect(await run(() => [faults, fetch === natives.fetch])).toEqual([
    [expect.stringContaining("`probeUrl`")],
    true,
  ]);
});

test("the worker's file does not grow past its ceiling", () => {
  const bytes = gzipSync(worker, { level: 9 }).length;
  console.log(`iap-session-sw.js: ${bytes} B gzipped.`);
  expect(bytes).toBeLessThanOrEqual(WORKER_CEILING);
});

test("a bundler keeps the worker, though its import names nothing", async () => {
  const { outputFiles } = await build({
    stdin: {
      contents: 'import "@iap-session/page/service-worker";',
      resolveDir: "packages/page",
    },
    tsconfigRaw: {},
    bundle: true,
    write: false,
  });
  expect(outputFiles[0].text).toContain("respondWith");
});

test("data-service-worker makes a lazy chunk wait, with both files as they are built", async () => {
  const { app, run, openWindow } = await startWith({
    tags: [
      'data-service-worker="/iap-session-sw.js" data-silent="false" data-check-on-failure="false"',
    ],
    before: "natives.WebSocket = WebSocket;",
    csp: "default-src 'self' 'nonce-n'",
    until: () => !!navigator.serviceWorker.controller,
  });
  app.routes["/chunk.js"] = serve("text/javascript", "export default 7;");
  // A string, because the test runner rewrites import().
  const loaded = run(
    '() => import("/chunk.js").then((chunk) => chunk.default)',
  );
  await chooseAccount(await openWindow());
  expect(await loaded).toBe(7);
  expect(await run(() => [faults, WebSocket === natives.WebSocket])).toEqual([
    [],
    true,
  ]);
});

test("options also come from iapSessionOptions, and attributes win", async () => {
  const { page, run, warnings, button, hasPrompt, sends } = await startWith({
    before: `iapSessionOptions = Object.freeze({
      xhr: false, fetch: false, silent: false, probeUrl: "/lost",
      prompt: { message: "Abgelaufen", signIn: "Lost" },
    });`,
    tags: [
      'data-fetch="true" data-probe-url="/ping" data-prompt-sign-in="Anmelden" data-requirecontext="_" data-requiremodule="iap-session"',
    ],
  });
  expect(
    await run(() => [
      fetch === natives.fetch,
      XMLHttpRequest === natives.XMLHttpRequest,
    ]),
  ).toEqual([false, true]);
  await run(() => void iapSession.ensure());
  await expect.poll(hasPrompt).toBe(true);
  await button("Anmelden").waitFor();
  expect(await page.getByRole("alert").textContent()).toBe("Abgelaufen");
  expect([sends("/ping").length > 0, sends("/lost"), warnings]).toEqual([
    true,
    [],
    [],
  ]);
});

test.each([
  [
    '{ probeurl: "/ping", timeout: "5m", probeUrl: "https://other.example/", prompt: "no", xhr: 0, serviceWorker: 1 }',
    [
      ".probeurl is not an option",
      ".timeout must be a positive number",
      ".prompt must be a boolean or an object of texts",
      ".probeUrl must be behind IAP",
      ".xhr must be a boolean",
      ".serviceWorker must be a URL or a boolean",
    ],
  ],
  ["{ prompt: { message: 7 } }", [".prompt must be"]],
  ['"silent"', [" must be an object"]],
])("what is wrong in %s is named and skipped", async (options, problems) => {
  const { run, warnings, button, hasPrompt } = await startWith({
    before: `iapSessionOptions = ${options};`,
    tags: ['data-silent="false"'],
  });
  expect(warnings).toEqual(
    problems.map((problem) =>
      expect.stringContaining(`iapSessionOptions${problem}`),
    ),
  );
  await run(() => void fetch("/a"));
  await expect.poll(hasPrompt).toBe(true);
  await button("Sign in").waitFor();
  expect(await run(() => faults)).toEqual([]);
});
