import { fileURLToPath } from "node:url";
import { defineConfig, type TestProjectConfiguration } from "vitest/config";
import type { Reporter } from "vitest/node";

const sources = {
  find: /^@iap-session\/(\w+)$/,
  replacement: fileURLToPath(
    new URL("packages/$1/src/index.ts", import.meta.url),
  ),
};
const oldestClients = ["axios", "ky"].map((name) => ({
  find: new RegExp(`^${name}$`),
  replacement: `${name}-oldest`,
}));

/** Closes the run on one plain line, in which a file that fails to load counts as a failure. */
const closingLine: Reporter = {
  onTestRunEnd(modules, unhandled) {
    let passed = 0;
    let failed = unhandled.length;
    for (const file of modules) {
      passed += [...file.children.allTests("passed")].length;
      failed += [...file.children.allTests("failed")].length;
      for (const part of [file, ...file.children.allSuites()]) {
        if (part.errors().length > 0) failed++;
      }
    }
    console.log(`${passed} passed, ${failed} failed`);
  },
};

/** What every suite runs with, test/released included. */
export function settings(alias = [sources]) {
  return {
    resolve: { alias },
    test: {
      execArgv: ["--expose-gc"],
      setupFiles: [
        fileURLToPath(new URL("test/support/steady-heap.ts", import.meta.url)),
      ],
      restoreMocks: true,
      unstubGlobals: true,
      // Generous, because they are there to end a hang and not to measure speed.
      testTimeout: 90_000,
      hookTimeout: 90_000,
      expect: { poll: { timeout: 20_000, interval: 20 } },
    },
  };
}

/** The suite in `test/<name>`, which `pnpm test:<name>` runs. */
function suite(
  name: string,
  {
    include = [`test/${name}/*.test.ts`],
    alias = [sources],
    browser = false,
  } = {},
): TestProjectConfiguration {
  const { resolve, test } = settings(alias);
  const globalSetup = browser ? "test/support/find-chromium.ts" : [];
  return { resolve, test: { ...test, name, include, globalSetup } };
}

// test/axios-versions and test/released make a run for each release, so they configure Vitest themselves.
export default defineConfig({
  test: {
    reporters: ["default", closingLine],
    maxWorkers: 2,
    projects: [
      suite("unit", { include: ["packages/*/test/*.test.ts"] }),
      suite("contract"),
      suite("simulation"),
      suite("browser", { browser: true }),
      suite("page", { browser: true }),
      // Each folder in test/apps installs its own dependencies.
      suite("apps", { browser: true, include: ["test/apps/*/*.test.ts"] }),
      suite("switches", { browser: true }),
      suite("interop", { browser: true }),
      suite("packages", { browser: true }),
      // Repeats whole suites, with the oldest axios and ky that the adapters support.
      suite("oldest", {
        alias: [sources, ...oldestClients],
        include: [
          "test/{oldest,contract}/*.test.ts",
          "packages/{axios,ky}/test/*.test.ts",
        ],
      }),
    ],
  },
});
