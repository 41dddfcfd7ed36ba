// This runs the built script and worker.
import { execSync } from "node:child_process";
import { existsSync, mkdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { beforeAll, expect, onTestFinished, test } from "vitest";
import { startApp } from "../../support/app.ts";
import { behindEmulator } from "../../support/behind-emulator.ts";
import { chooseAccount, newContext, openTab } from "../../support/browser.ts";
import { serve } from "../../support/loads.ts";
import { startProcess } from "../../support/process.ts";
import { freePort } from "../../support/server.ts";
import { folderWith } from "./folder.ts";

const INSTALLED = "/usr/sbin/nginx";
const UNPACKED = join(process.cwd(), "node_modules/.cache/nginx");
const NGINX = existsSync(INSTALLED) ? INSTALLED : join(UNPACKED, INSTALLED);

beforeAll(() => {
  if (existsSync(NGINX)) return;
  try {
    // Debian's package is only unpacked: installing it would start a server on port 80 of every interface.
    mkdirSync(UNPACKED, { recursive: true });
    execSync(
      "apt-get update -qq && apt-get download -qq nginx && dpkg-deb -x nginx_*.deb .",
      { cwd: UNPACKED, stdio: "pipe" },
    );
  } catch (cause) {
    throw new Error(
      `This test needs ${INSTALLED}, and fetching it failed. On Debian, run: sudo apt-get install nginx`,
      { cause },
    );
  }
}, 600_000);

/** An app that knows nothing of us. Like Gradio, it reloads when a request fails. Like MLflow, it loads code on a click. */
const PAGE = `<!doctype html><html lang="en"><head><title>An app</title><link rel="icon" href="data:,"></head>
<input aria-label="Draft"> <button id="save">Save</button> <button id="reports">Reports</button> <p id="shown"></p>
<script>
  save.onclick = () =>
    fetch("/save", { method: "POST", body: document.querySelector("input").value }).then(
      ({ status }) => (shown.textContent = "Saved with " + status),
      () => location.reload(),
    );
  reports.onclick = () => document.head.append(Object.assign(document.createElement("script"), { src: "/static/reports.js" }));
</script>`;

/** Starts nginx with the manual's lines, in which only the folder and the app's address are changed. */
async function startNginx(app) {
  const [, printed] = /^```nginx\n(.*?)^```/ms.exec(
    readFileSync("docs/operators.md", "utf8"),
  );
  const lines = printed
    .replaceAll("/srv/iap-session", join(process.cwd(), "packages/page/dist"))
    .replace("http://127.0.0.1:8080", app.url);
  const port = await freePort();
  // By default these are in folders that only root can write to.
  const temporaryFiles = [
    "client_body",
    "proxy",
    "fastcgi",
    "uwsgi",
    "scgi",
  ].map((name) => `${name}_temp_path ${name};`);
  const folder = folderWith({
    "nginx.conf": `daemon off;
      master_process off;
      pid nginx.pid;
      events {}
      http {
        types { application/javascript js; }
        access_log off;
        ${temporaryFiles.join("\n")}
        server {
          listen 127.0.0.1:${port};
          ${lines}
        }
      }`,
  });
  const { output } = startProcess(NGINX, [
    "-e",
    "stderr",
    "-p",
    folder,
    "-c",
    "nginx.conf",
  ]);
  await expect
    .poll(() =>
      fetch(`http://127.0.0.1:${port}/`).then(
        ({ status }) => status,
        () => output.stderr,
      ),
    )
    .toBe(200);
  return port;
}

/** Opens the app through the emulator and nginx, types a draft, and lets the session expire. */
async function startDraft() {
  const app = await startApp();
  onTestFinished(app.close);
  app.routes["/"] = (request, response) =>
    (/gzip/.test(request.headers["accept-encoding"] ?? "")
      ? serve("text/html", gzipSync(PAGE), { "content-encoding": "gzip" })
      : serve("text/html", PAGE))(request, response);
  app.routes["/static/reports.js"] = serve(
    "text/javascript",
    'shown.textContent = "The reports";',
  );
  const { iap } = await behindEmulator(await startNginx(app));
  const tab = await openTab(await newContext(), iap.url);
  await chooseAccount(tab.page);
  const draft = tab.page.getByLabel("Draft");
  await draft.fill("Half typed");
  await expect
    .poll(() => tab.run(() => !!navigator.serviceWorker.controller))
    .toBe(true);
  iap.expire();
  return { ...tab, app, draft };
}

test("behind nginx, a save cannot be dismissed or time out, so an app that reloads on a failure keeps its draft", async () => {
  const { app, page, draft, button, popupFrom, openWindow, run, warnings } =
    await startDraft();
  await page.clock.install();
  await (await popupFrom(() => button("Save").click())).close();
  const status = () => run(() => iapSession.getState().status);
  await expect.poll(status).toBe("needs-user");
  expect(await button("Dismiss").count()).toBe(0);
  await page.clock.fastForward("30:00");
  await page.clock.fastForward("30:00");

  await chooseAccount(await openWindow());
  await page.getByText("Saved with 200").waitFor();
  expect(app.hits("/save").map(({ body }) => String(body))).toEqual([
    "Half typed",
  ]);
  expect([await draft.inputValue(), warnings]).toEqual(["Half typed", []]);
});

test("behind nginx, code that a click loads waits for the sign-in", async () => {
  const { app, page, button, popupFrom, warnings } = await startDraft();
  await chooseAccount(await popupFrom(() => button("Reports").click()));
  await page.getByText("The reports").waitFor();
  expect([app.hits("/static/reports.js").length, warnings]).toEqual([1, []]);
});
