// These run the built packages.
import { cpSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { behindEmulator } from "../../support/behind-emulator.ts";
import { startProcess } from "../../support/process.ts";
import { recipe } from "../../support/recipes.ts";
import { freePort } from "../../support/server.ts";
import { DENIED, saveClickAndHover, startDraft } from "./keep-draft.ts";

test.for([
  {
    app: "react-router",
    sources: "app",
    statics: "public",
    builder: "node_modules/@react-router/dev/bin.cjs",
    server: [
      "node_modules/@react-router/serve/bin.cjs",
      "build/server/index.js",
    ],
  },
  {
    app: "sveltekit",
    sources: "src",
    statics: "static",
    builder: "node_modules/vite/bin/vite.js",
    server: ["build"],
  },
  {
    app: "nuxt",
    sources: "app",
    statics: "public",
    builder: "node_modules/nuxt/bin/nuxt.mjs",
    server: [".output/server/index.mjs"],
  },
])(
  "in $app, a save, a lazy route and a hover each keep the draft",
  { timeout: 600_000 },
  async ({ app, sources, statics, builder, server }) => {
    const cwd = join(import.meta.dirname, app);
    writeFileSync(
      join(cwd, sources, "session.ts"),
      recipe("session.ts", "docs/routers.md"),
    );
    cpSync(
      "packages/page/dist/iap-session-sw.js",
      join(cwd, statics, "iap-session-sw.js"),
    );
    const env = { NODE_ENV: "production", NUXT_TELEMETRY_DISABLED: "1" };
    const build = startProcess(process.execPath, [builder, "build"], {
      cwd,
      // Vitest's marks would make Nuxt build for its own tests.
      env: { ...env, TEST: undefined, VITEST: undefined },
    });
    expect(await build.exit, build.output.stdout + build.output.stderr).toBe(0);

    const PORT = await freePort();
    await startProcess(process.execPath, server, {
      cwd,
      env: {
        ...env,
        PORT,
        HOST: "127.0.0.1",
        // SvelteKit otherwise takes its origin for https, and refuses the form.
        PROTOCOL_HEADER: "x-forwarded-proto",
      },
    }).printed(/http:\/\/127/);
    const { iap } = await behindEmulator(PORT);
    iap.configure({ denied: [DENIED] });

    await saveClickAndHover(await startDraft(iap.url));
  },
);
