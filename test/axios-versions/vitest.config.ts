import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";
import manifest from "./package.json" with { type: "json" };

const path = (relative: string): string =>
  fileURLToPath(new URL(relative, import.meta.url));

/** One project for each release that package.json installs. */
export default defineConfig({
  test: {
    maxWorkers: 2,
    projects: Object.keys(manifest.devDependencies).map((name) => ({
      root: path("../.."),
      resolve: {
        alias: [
          {
            find: /^@iap-session\/(\w+)$/,
            replacement: path("../../packages/$1/src/index.ts"),
          },
          {
            find: /^axios$/,
            replacement: path(`node_modules/${name}/index.js`),
          },
        ],
      },
      test: {
        name,
        include: [
          "packages/axios/test/targets.test.ts",
          "test/axios-versions/*.test.ts",
        ],
        testTimeout: 90_000,
        expect: { poll: { timeout: 20_000, interval: 20 } },
      },
    })),
  },
});
