import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { startProcess } from "../../support/process.ts";
import { recipe } from "../../support/recipes.ts";
import { saveClickAndHover, startDraft } from "./keep-draft.ts";

test("the example's session.ts is the recipe's", () => {
  expect(readFileSync("examples/next/session.ts", "utf8")).toBe(
    recipe("session.ts", "docs/routers.md"),
  );
});

test("in Next, a refresh, a Server Action, a lazy route and a hover each keep the draft", {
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
  const tab = await startDraft(await example.printed(/Open (\S+)/));

  const renderedAt = () => tab.page.locator("time").textContent();
  const before = await renderedAt();
  await tab.acrossExpiry(async () => {
    await tab.button("Refresh").click();
    await tab.page.getByText("Session: signing-in").waitFor();
  });
  await expect.poll(renderedAt).not.toBe(before);
  await tab.expectDraft();

  await saveClickAndHover(tab);
});
