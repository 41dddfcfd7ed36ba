import { fileURLToPath } from "node:url";
import { build } from "esbuild";

const PAGE = `<!doctype html><html lang="en"><meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<link rel="icon" href="data:,"><title>Test page</title>
<input id="field" aria-label="Field"> <button id="go">Go</button>
<script type="module" src="/fixture.js"></script>`;

const bundle = build({
  entryPoints: [fileURLToPath(new URL("fixture.ts", import.meta.url))],
  alias: Object.fromEntries(
    ["core", "axios", "ky", "fetch"].map((name) => [
      `@iap-session/${name}`,
      `./packages/${name}/src/index.ts`,
    ]),
  ),
  // fake-timers asks for these only on Node.
  external: ["util", "timers", "timers/promises"],
  bundle: true,
  format: "esm",
  write: false,
});

export const browserClients = ["axios-xhr", "axios-fetch", "ky", "fetch"];

/** Makes the app serve the test page at /page. */
export async function serveFixture(app, headers = {}) {
  const [script] = (await bundle).outputFiles;
  app.routes["/page"] = (_, response) =>
    response
      .writeHead(200, { "content-type": "text/html", ...headers })
      .end(PAGE);
  app.routes["/fixture.js"] = (_, response) =>
    response
      .writeHead(200, { "content-type": "text/javascript" })
      .end(script.text);
}
