import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, onTestFinished, test } from "vitest";
import { startApp } from "../../support/app.ts";
import { recipe } from "../../support/recipes.ts";
import { expectTestsToPass, runners } from "./runners.ts";

// These run the built packages.
const cwd = join(import.meta.dirname, "app");
const SETUP = join(cwd, "setup-tests.js");

test("the setup file is the recipe's", () => {
  expect(readFileSync(SETUP, "utf8")).toBe(
    recipe("setup-tests.js", "docs/unit-tests.md"),
  );
});

describe.each(runners)("under %s with jsdom", (_, command) => {
  async function expectToPass(count, files, env) {
    const app = await startApp();
    onTestFinished(app.close);
    await expectTestsToPass(count, [...command, ...files], {
      cwd,
      env: { ...env, APP_URL: app.url },
    });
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
