import { writeFile } from "node:fs/promises";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { expect, onTestFinished, test } from "vitest";
import { makeFolder } from "../packages/shell.ts";
import { startApp } from "../support/app.ts";
import { newContext, openTab } from "../support/browser.ts";
import { startProcess } from "../support/process.ts";
import { browserClients, serveFixture } from "../support/serve-fixture.ts";
import { freePort } from "../support/server.ts";

const SWA = fileURLToPath(
  new URL(
    "node_modules/@azure/static-web-apps-cli/dist/cli/bin.js",
    import.meta.url,
  ),
);
const CONFIG = {
  routes: [{ route: "/*", allowedRoles: ["authenticated"] }],
  responseOverrides: { 401: { statusCode: 302, redirect: "/.auth/login/aad" } },
};
// The emulator's sign-in form needs jQuery from a CDN, so the test sets the cookie that it would.
const COOKIE = {
  name: "StaticWebAppsAuthCookie",
  value: btoa(
    JSON.stringify({
      identityProvider: "aad",
      userId: "1",
      userDetails: "user",
      userRoles: ["anonymous", "authenticated"],
      claims: [],
    }),
  ),
};

async function startEmulator(app) {
  const folder = await makeFolder();
  await writeFile(
    join(folder, "staticwebapp.config.json"),
    JSON.stringify(CONFIG),
  );
  const port = await freePort();
  const flags = `--host 127.0.0.1 --port ${port} --swa-config-location . --api-devserver-url ${app.url}`;
  const { child, printed } = startProcess(
    process.execPath,
    [SWA, "start", app.url, ...flags.split(" ")],
    { cwd: folder, env: { NO_UPDATE_NOTIFIER: "1" }, detached: true },
  );
  // The server is a process of its own, in the same group.
  onTestFinished(() => void process.kill(-child.pid));
  await printed(/emulator started/);
  return `http://127.0.0.1:${port}`;
}

test("behind Azure Static Web Apps' emulator, with no options, its sign-in page is no success", async () => {
  const app = await startApp();
  onTestFinished(app.close);
  await serveFixture(app);
  const origin = await startEmulator(app);
  const context = await newContext();
  const signIn = () => context.addCookies([{ ...COOKIE, url: origin }]);
  await signIn();
  const { run, reaches, openWindow, results, warnings } = await openTab(
    context,
    `${origin}/page`,
  );
  await run(() => t.start());

  await context.clearCookies();
  await run((clients) => {
    for (const client of clients) {
      t.send(client, "/read");
      t.send(client, "/api/write", { method: "POST", body: "x" });
    }
  }, browserClients);
  await reaches("needs-user");
  const popup = await openWindow();
  await popup.getByRole("button", { name: "Login" }).waitFor();
  await signIn();
  await popup.evaluate(() => location.assign("/"));

  expect(await results()).toMatchObject(
    browserClients.flatMap(() => [{ text: "/read" }, { code: "not-replayed" }]),
  );
  expect([app.hits("/api/write"), warnings]).toEqual([[], []]);
  await expect.poll(() => popup.isClosed()).toBe(true);
});
