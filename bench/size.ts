import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { build } from "esbuild";
import type { Row } from "./report.ts";

const SCRIPT = new URL("../packages/page/dist/iap-session.js", import.meta.url);

const ADAPTERS = {
  fetch: "createIapFetch",
  ky: "iapHooks",
  axios: "attachIapSession",
};

/** What these exports add to an app that has its HTTP client already, in bytes. */
async function bundledSize(contents: string): Promise<number> {
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: import.meta.dirname },
    external: ["axios", "ky"],
    bundle: true,
    minify: true,
    format: "esm",
    target: "es2022",
    write: false,
    // Without this, the workspace's `paths` would lead to the source and not the built packages.
    tsconfigRaw: {},
  });
  return gzipSync(outputFiles[0]?.contents ?? "", { level: 9 }).length;
}

export async function adapterSizes(): Promise<
  [adapter: string, bytes: number][]
> {
  return Promise.all(
    Object.entries(ADAPTERS).map(async ([adapter, name]) => [
      adapter,
      await bundledSize(
        `export { createIapSession } from "@iap-session/core"; export { ${name} } from "@iap-session/${adapter}";`,
      ),
    ]),
  );
}

export async function measureSize(): Promise<Row[]> {
  const baseline = await bundledSize(
    'export { UserManager } from "oidc-client-ts";',
  );
  const row = (figure: string, bytes: number): Row => ({
    figure,
    unit: "kB",
    measured: bytes / 1000,
    baseline: baseline / 1000,
  });
  return [
    ...(await adapterSizes()).map(([adapter, bytes]) =>
      row(`Core with ${adapter}`, bytes),
    ),
    row(
      "Core with protectPage, as for routers",
      await bundledSize(
        'export { createIapSession } from "@iap-session/core"; export { protectPage } from "@iap-session/page";',
      ),
    ),
    row(
      "The script tag's file",
      gzipSync(readFileSync(SCRIPT), { level: 9 }).length,
    ),
    row(
      "axios-auth-refresh",
      await bundledSize('export { default } from "axios-auth-refresh";'),
    ),
  ];
}
