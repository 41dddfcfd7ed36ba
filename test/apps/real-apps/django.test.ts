// This runs the built script.
import { execFileSync, spawnSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, expect, test } from "vitest";
import { behindEmulator } from "../../support/behind-emulator.ts";
import { chooseAccount, newContext, openTab } from "../../support/browser.ts";
import { startProcess } from "../../support/process.ts";
import { recipe } from "../../support/recipes.ts";
import { freePort } from "../../support/server.ts";
import { folderWith } from "./folder.ts";

const PYTHON = "/usr/bin/python3";

beforeAll(() => {
  if (spawnSync(PYTHON, ["-c", "import django"]).status === 0) return;
  const env = { ...process.env, DEBIAN_FRONTEND: "noninteractive" };
  try {
    execFileSync("apt-get", ["update", "-qq"], { env });
    execFileSync("apt-get", ["install", "-y", "-qq", "python3-django"], {
      env,
    });
  } catch (cause) {
    throw new Error(
      `This test needs Django for ${PYTHON}, and installing it failed. On Debian, run: sudo apt-get install python3-django`,
      { cause },
    );
  }
}, 600_000);

async function startAdmin(OPENER_POLICY) {
  const FOLDER = folderWith({
    "static/iap-session.js": readFileSync("packages/page/dist/iap-session.js"),
    "templates/admin/base_site.html": recipe(
      "admin/base_site.html",
      "docs/operators.md",
    ),
  });
  const django = (...args) =>
    startProcess(PYTHON, ["-Bum", "django", ...args, "--settings=settings"], {
      cwd: join(import.meta.dirname, "django"),
      env: { FOLDER, OPENER_POLICY },
    });
  const migration = django("migrate", "--run-syncdb");
  expect(await migration.exit, migration.output.stderr).toBe(0);
  const port = await freePort();
  django("runserver", `127.0.0.1:${port}`, "--noreload");
  // It prints its address before it listens.
  await expect
    .poll(() => fetch(`http://127.0.0.1:${port}/static/admin/img/icon-yes.svg`))
    .toHaveProperty("ok", true);
  return { ...(await behindEmulator(port)), uploads: join(FOLDER, "uploads") };
}

test.for([
  { policy: "same-origin", closes: false },
  { policy: "same-origin-allow-popups", closes: true },
])(
  "in Django admin with the opener policy $policy, a form with a file is saved once, on a live session and across an expiry",
  async ({ policy, closes }) => {
    const { iap, seen, uploads } = await startAdmin(policy);
    const { page, button, popupFrom, warnings } = await openTab(
      await newContext(),
      `${iap.url}/admin/notes/note/add/`,
    );
    await chooseAccount(page);
    const buffer = Buffer.from([0, 13, 10, 255]);
    async function fill(title) {
      await page.getByLabel("Title").fill(title);
      await page
        .getByLabel("Attachment")
        .setInputFiles({ name: title, mimeType: "image/png", buffer });
    }
    // Django's pages and forms, as against its static files.
    const routesRun = () =>
      seen
        .filter(
          ({ status, url }) => !status && !/^\/static\//.test(url.pathname),
        )
        .filter(({ url }) => url.pathname !== "/favicon.ico")
        .map(({ method, url }) => `${method} ${url.pathname}`);

    await fill("live");
    await button("Save and add another").click();
    await page.getByText("was added successfully").waitFor();
    await page.waitForLoadState();

    await fill("expired");
    iap.expire();
    seen.length = 0;
    const popup = await popupFrom(() => button("Save").click());
    await chooseAccount(popup);
    await expect
      .poll(() => page.locator(".field-title").allTextContents())
      .toEqual(["expired", "live"]);

    expect(routesRun()[0]).toBe("POST /admin/notes/note/add/");
    expect(readdirSync(uploads).sort()).toEqual(["expired", "live"]);
    expect(readFileSync(join(uploads, "expired"))).toEqual(buffer);
    await expect.poll(() => popup.isClosed()).toBe(closes);
    expect(warnings).toEqual([]);
  },
);

test("in Django admin, what the person presses while a form waits leads to the sign-in, and changes nothing", async () => {
  const { iap } = await startAdmin("same-origin-allow-popups");
  const { page, button, popupFrom } = await openTab(
    await newContext(),
    `${iap.url}/admin/notes/note/add/`,
  );
  await chooseAccount(page);
  const titles = () => page.locator(".field-title").allTextContents();
  async function fill(title) {
    await page.getByLabel("Title").fill(title);
    await page.getByLabel("Attachment").setInputFiles({
      name: title,
      mimeType: "text/plain",
      buffer: Buffer.from("x"),
    });
  }
  /** Submits on an expired session, closes the window that opens, and signs in by pressing the frozen `controls`. */
  async function submitAndPress(name, ...controls) {
    await page.waitForLoadState();
    iap.expire();
    await (await popupFrom(() => button(name).click())).close();
    await expect
      .poll(() => page.evaluate(() => iapSession.getState().status))
      .toBe("needs-user");
    const popup = await popupFrom(async () => {
      for (const control of controls)
        await page.locator(control).click({ force: true });
    });
    await chooseAccount(popup);
  }

  await fill("A");
  await button("Save and add another").click();
  await page.getByText("was added successfully").waitFor();
  await fill("B");
  await submitAndPress("Save", "[name=_continue]");
  await expect.poll(titles).toEqual(["B", "A"]);

  const [a, b] = [1, 2].map((id) => `.action-select[value="${id}"]`);
  await page.check(a);
  await page.selectOption("[name=action]", "refund");
  await submitAndPress("Go", a, b, "[name=index]");
  await expect.poll(titles).toEqual(["B", "A refunded"]);

  await page.getByRole("link", { name: "B", exact: true }).click();
  await page.getByRole("link", { name: "Delete" }).click();
  await page.waitForURL("**/delete/");
  iap.expire();
  await (await popupFrom(() => page.click("#content [type=submit]"))).close();
  const status = () => page.evaluate(() => iapSession.getState().status);
  await expect.poll(status).toBe("needs-user");
  await page.getByText("No, take me back").click({ force: true });
  expect(await status()).toBe("needs-user");
});
