import { readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { describe, expect, onTestFinished, test } from "vitest";
import { startApp } from "../support/app.ts";
import { startProcess } from "../support/process.ts";
import { recipe } from "../support/recipes.ts";

// These run the built packages.
const cwd = join(import.meta.dirname, "app");
const SETUP = join(cwd, "setup-tests.js");

test("the setup file is the recipe's", () => {
  expect(readFileSync(SETUP, "utf8")).toBe(recipe("setup-tests.js"));
});

describe.each([
  [
    "Jest",
    [
      "../node_modules/jest/bin/jest.js",
      "--config",
      "jest.config.js",
      "--runInBand",
    ],
  ],
  [
    "Vitest",
    [resolve("node_modules/vitest/vitest.mjs"), "run", "--maxWorkers=1"],
  ],
])("under %s with jsdom", (_, command) => {
  async function expectToPass(count, files, env) {
    const app = await startApp();
    onTestFinished(app.close);
    const { exit, output } = startProcess(
      process.execPath,
      [...command, ...files],
      {
        cwd,
        env: { ...env, APP_URL: app.url },
      },
    );
    const code = await exit;
    const printed = output.stdout + output.stderr;
    expect(code, printed).toBe(0);
    expect(printed).toMatch(new RegExp(`Tests:? +${count} passed`));
  }

  test("an app's tests pass before it adopts the packages", () =>
    expectToPass(15, [], { ADOPTION: "none" }));

  describe.each(["adapters", "protectPage"])(
    "after it adopts %s",
    (ADOPTION) => {
      test("its ordinary tests pass unchanged", () =>
        expectToPass(13, ["ordinary"], { ADOPTION }));

      test("all of them pass with the recipe's setup file", () =>
        expectToPass(15, [], { ADOPTION, SETUP }));
    },
  );
});
