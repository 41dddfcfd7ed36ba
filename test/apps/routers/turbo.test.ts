// This runs the built script.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { recipe } from "../../support/recipes.ts";
import { startProtectedApp } from "../../support/world.ts";
import { DENIED, saveClickAndHover, startDraft } from "./keep-draft.ts";

const layout = (content) => `<!doctype html><html lang="en"><head>
<link rel="icon" href="data:,">
${recipe("Turbo's layout", "docs/routers.md")}
<script type="module" src="/turbo.js"></script>
</head><body>
<a href="/reports" data-turbo-prefetch="false">Reports</a> <a href="/about">About</a>
<textarea id="draft" aria-label="A draft" data-turbo-permanent></textarea>
${content}`;

test("in Turbo, with the tag, a save, a lazy route and a hover each keep the draft", async () => {
  const { app, iap } = await startProtectedApp({ denied: [DENIED] });
  const serve = (type, render) => (_, response) =>
    response.writeHead(200, { "content-type": type }).end(render());
  const script = (path) => serve("text/javascript", () => readFileSync(path));
  const notes = () =>
    app
      .hits("/notes")
      .map(({ body }) => new URLSearchParams(`${body}`).get("note"));
  Object.assign(app.routes, {
    "/iap-session.js": script("packages/page/dist/iap-session.js"),
    "/iap-session-sw.js": script("packages/page/dist/iap-session-sw.js"),
    "/turbo.js": script(
      join(
        import.meta.dirname,
        "node_modules/@hotwired/turbo/dist/turbo.es2017-esm.js",
      ),
    ),
    "/": serve("text/html", () =>
      layout(`<form method="post" action="/notes">
        <input name="note" aria-label="New note"> <button>Add</button>
      </form><p>${notes()}</p>`),
    ),
    "/notes": (_, response) => response.writeHead(303, { location: "/" }).end(),
    "/reports": serve("text/html", () => layout("<h1>Reports</h1>")),
    "/about": serve("text/html", () => layout("<h1>About</h1>")),
  });

  await saveClickAndHover(await startDraft(iap.url));
  expect(notes()).toEqual(["Survive the expiry"]);
});
