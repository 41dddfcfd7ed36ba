import { fileURLToPath } from "node:url";
import { build } from "esbuild";

const PAGE = `<!doctype html><html lang="en"><meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<link rel="icon" href="data:,"><title>Test page</title>
<input id="field" aria-label="Field"> <button id="go">Go</button>
<script type="module" src="/fixture.js"></script>`;

const SOURCES = Object.fromEntries(
  ["core", "axios", "ky", "fetch", "xhr", "page"].map((name) => [
    `@iap-session/${name}`,
    `./packages/${name}/src/index.ts`,
  ]),
);

/** Bundles the page's script with the packages' source, or with those installed in `project`. */
export function bundleFixture(project?) {
  return bundle(new URL("fixture.ts", import.meta.url), { project });
}

/** Bundles for the browser the file at the URL `entry`, or `entry` itself if it is code. */
export async function bundle(entry, { project, folder = "." } = {}) {
  const installed = ["axios", "ky", ...Object.keys(SOURCES)].map((name) => [
    name,
    name,
  ]);
  const { outputFiles } = await build({
    ...(entry instanceof URL
      ? { entryPoints: [fileURLToPath(entry)] }
      : { stdin: { contents: entry, loader: "ts", resolveDir: folder } }),
    // An alias is resolved from the working directory, and not from the file that imports it.
    absWorkingDir: project ?? process.cwd(),
    alias: project ? Object.fromEntries(installed) : SOURCES,
    tsconfigRaw: {},
    // fake-timers asks for these only on Node.
    external: ["util", "timers", "timers/promises"],
    bundle: true,
    format: "esm",
    write: false,
  });
  return outputFiles[0].text;
}

export const browserClients = [
  "axios-xhr",
  "axios-fetch",
  "ky",
  "fetch",
  "xhr",
];

let fromSource;

/** Makes the app serve the test page at /page. */
export async function serveFixture(app, { headers, script } = {}) {
  fromSource ??= bundleFixture();
  const text = script ?? (await fromSource);
  app.routes["/page"] = (_, response) =>
    response
      .writeHead(200, { "content-type": "text/html", ...headers })
      .end(PAGE);
  app.routes["/fixture.js"] = (_, response) =>
    response.writeHead(200, { "content-type": "text/javascript" }).end(text);
}
