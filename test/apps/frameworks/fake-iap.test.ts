import { cp, mkdtemp, rm, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { describe, expect, onTestFinished, test } from "vitest";
import { recipe } from "../../support/recipes.ts";
import { expectTestsToPass, runners } from "./runners.ts";

function replaced(code, pattern, replacement) {
  expect(code).toMatch(pattern);
  return code.replace(pattern, () => replacement);
}

/** The manual's test, and the changes to it that the manual describes. */
function testFiles(runner) {
  const withMsw = replaced(
    recipe("msw.test.js", "docs/unit-tests.md"),
    /\bvi\./,
    runner === "Jest" ? "jest." : "vi.",
  );
  const withStub = replaced(
    replaced(withMsw, /(^import .* from "msw.*\n)+/m, ""),
    /^const server = .*^afterAll.*?\n/ms,
    recipe("A stub of fetch", "docs/unit-tests.md"),
  );
  const withClick = replaced(
    replaced(
      withMsw,
      /app\.renderApp\(\);/,
      "app.renderApp(); app.renderOwnPrompt();",
    ),
    /iap\.signIn\(\);(?=\s+await)/,
    `window.open = () => iap.signIn();
    fireEvent.click(screen.getByText("Sign in"));`,
  );
  const afterDismiss = replaced(
    withMsw,
    /^test\(/m,
    `test("Dismiss", async () => {
      iap.expire();
      const save = fetch("/api/notes", { method: "POST", body: "{}" });
      await waitFor(() => expect(app.session.getState().status).toBe("needs-user"));
      app.session.cancel();
      await expect(save).rejects.toMatchObject({ code: "cancelled" });
    });
    test("the next test is signed in", async () => {
      app.renderApp();
      fireEvent.click(screen.getByText("Save"));
      await screen.findByText("Saved");
      expect(saves).toHaveLength(1);
    });
    test(`,
  );
  return { msw: withMsw, stub: withStub, click: withClick, afterDismiss };
}

// These run the built packages: Vitest loads them as ES modules, and Jest as CommonJS.
describe.each(runners)(
  "under %s, with no timer of a second or more",
  (runner, command) => {
    test.each([
      ["fetch", ["msw", "stub", "click"]],
      ["protectPage", ["msw", "stub", "afterDismiss"]],
      ["router", ["afterDismiss"]],
      // In jsdom, axios uses XMLHttpRequest, which a stub of fetch does not see.
      ["axios", ["msw"]],
    ])(
      "an app that saves with %s passes the recipes %j",
      async (CLIENT, names) => {
        // Beside the app, so that its packages are found.
        const app = join(import.meta.dirname, "notes-app");
        const cwd = await mkdtemp(`${app}-`);
        onTestFinished(() => rm(cwd, { recursive: true }));
        await cp(app, cwd, { recursive: true });
        await writeFile(
          join(cwd, "jest-setup.js"),
          recipe("jest-setup.js", "docs/unit-tests.md"),
        );
        if (CLIENT === "router")
          await writeFile(
            join(cwd, "session.js"),
            recipe("session.ts", "docs/routers.md"),
          );
        const files = testFiles(runner);
        for (const name of names) {
          await writeFile(join(cwd, `${name}.test.js`), files[name]);
        }
        const count = names.length + (names.includes("afterDismiss") ? 2 : 0);
        const printed = await expectTestsToPass(count, command, {
          cwd,
          env: { CLIENT },
        });
        expect(printed).not.toMatch(/\[iap-session\]|\[MSW\]|not implemented/i);
      },
    );
  },
);
