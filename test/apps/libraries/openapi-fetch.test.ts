import { build } from "esbuild";
import { expect, test } from "vitest";
import { chooseAccount, startPage } from "../../support/browser.ts";
import { serve } from "../../support/loads.ts";
import { recipe } from "../../support/recipes.ts";

const OWN_CLIENT = `import createClient from "openapi-fetch";
  export const api = createClient({ baseUrl: "/api" });`;

/** Loads an app of several modules, whose entry is `main`, and saves with its client on an expired session. */
async function saveWith(given) {
  const modules = {
    session: recipe("session.ts", "docs/page.md"),
    app: `import { api } from "./api";
      t.save = () => api.POST("/notes", { body: { text: "A note" }, parseAs: "text" }).then(({ response }) => response.status);`,
    ...given,
  };
  const resolveDir = import.meta.dirname;
  const { outputFiles } = await build({
    stdin: { contents: modules.main, resolveDir },
    plugins: [
      {
        name: "modules",
        setup({ onResolve, onLoad }) {
          onResolve({ filter: /^\.\/(session|app|api)$/ }, ({ path }) => ({
            path: path.slice(2),
            namespace: "app",
          }));
          onLoad({ filter: /./, namespace: "app" }, ({ path }) => ({
            contents: modules[path],
            loader: "ts",
            resolveDir,
          }));
        },
      },
    ],
    tsconfigRaw: {},
    bundle: true,
    format: "esm",
    write: false,
  });
  // This runs the built packages, with no session but the app's.
  const world = await startPage({
    live: true,
    script: "globalThis.t = { start() {}, faults: [] };",
  });
  world.app.routes["/main.js"] = serve("text/javascript", outputFiles[0].text);
  await world.run('() => import("/main.js").then(() => {})');
  world.iap.expire();
  return { ...world, status: world.run(() => t.save()) };
}

test.each([
  [
    "the session's module is imported first",
    { main: recipe("main.js", "docs/page.md"), api: OWN_CLIENT },
  ],
  [
    "it is handed our fetch, and nothing calls protectPage",
    {
      main: 'import "./app";',
      api: recipe("api.js", "docs/libraries.md"),
      session: `import { createIapSession } from "@iap-session/core";
        export const session = createIapSession();`,
    },
  ],
  [
    "it is handed our fetch, beside protectPage",
    { main: 'import "./app";', api: recipe("api.js", "docs/libraries.md") },
  ],
])("openapi-fetch saves once across an expiry if %s", async (_, modules) => {
  const { app, status, openWindow } = await saveWith(modules);
  await chooseAccount(await openWindow());
  expect(await status).toBe(200);
  expect(app.hits("/api/notes").map(({ body }) => String(body))).toEqual([
    '{"text":"A note"}',
  ]);
});

test("as the manual warns, a call of protectPage in the entry file is too late for openapi-fetch", async () => {
  const { status } = await saveWith({
    main: `${recipe("session.ts", "docs/page.md")}\nimport "./app";`,
    api: OWN_CLIENT,
  });
  expect(await status).toBe(401);
});
