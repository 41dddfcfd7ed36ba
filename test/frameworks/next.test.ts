import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import {
  chooseAccount,
  newContext,
  openTab,
  pause,
} from "../support/browser.ts";
import { startProcess } from "../support/process.ts";
import { recipe } from "../support/recipes.ts";

test.each(["session.ts", "instrumentation-client.ts"])(
  "the example's %s is the recipe's",
  (file) => {
    expect(readFileSync(`examples/next/${file}`, "utf8")).toBe(recipe(file));
  },
);

test("the example builds, and a Server Action, a refresh and a link recover with the draft intact", {
  timeout: 600_000,
}, async () => {
  const example = startProcess(process.execPath, ["examples/next/start.ts"]);
  const { output, child } = example;
  await expect
    .poll(() => output.stdout.includes("Open ") || child.exitCode !== null, {
      timeout: 480_000,
    })
    .toBe(true);
  expect(child.exitCode, output.stdout + output.stderr).toBeNull();
  const { page, button, popupFrom, hasPrompt } = await openTab(
    await newContext(),
    await example.printed(/Open (\S+)/),
  );
  const faults = [];
  page.on("pageerror", (error) => faults.push(error));
  await chooseAccount(page);
  const draft = page.getByLabel("A draft");
  await draft.fill("Half typed");
  await page.waitForLoadState("networkidle");
  const expire = () =>
    page.evaluate(() =>
      fetch("/_iap_emulator/expire", { method: "POST" }).then(() => {}),
    );

  await expire();
  const prefetch = page.waitForResponse((response) =>
    response.url().includes("/elsewhere"),
  );
  await page.evaluate(() => next.router.prefetch("/elsewhere"));
  expect((await prefetch).status()).toBe(401);
  await pause(500);
  expect([
    await page.getByRole("status").textContent(),
    await hasPrompt(),
  ]).toEqual(["Session: active", false]);

  await page.getByLabel("New note").fill("Survive the expiry");
  const popup = await popupFrom(() => button("Add").click());
  await page.getByText("Session: signing-in").waitFor();
  expect([await hasPrompt(), await button("Dismiss").count()]).toEqual([
    true,
    0,
  ]);
  await chooseAccount(popup);
  await expect
    .poll(() => page.getByRole("listitem").allTextContents())
    .toEqual(["Read the manual", "Survive the expiry"]);

  const renderedAt = () => page.locator("time").textContent();
  const before = await renderedAt();
  await expire();
  await chooseAccount(await popupFrom(() => button("Refresh").click()));
  await expect.poll(renderedAt).not.toBe(before);

  await expire();
  await chooseAccount(
    await popupFrom(() => page.getByRole("link", { name: "About" }).click()),
  );
  await page.getByText("user@example.com").waitFor();
  await page.getByRole("link", { name: "Notes" }).click();
  await expect.poll(() => page.getByRole("listitem").count()).toBe(2);

  expect([await draft.inputValue(), faults]).toEqual(["Half typed", []]);
});
