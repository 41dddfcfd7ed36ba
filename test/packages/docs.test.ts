import { existsSync, globSync, readFileSync } from "node:fs";
import { symlink, writeFile } from "node:fs/promises";
import { dirname, join, resolve } from "node:path";
import { expect, test } from "vitest";
import { makeFolder, shell } from "./shell.ts";

const pages = globSync([
  "README.md",
  "docs/*.md",
  "{packages,examples}/*/README.md",
]).map((path) => ({
  path,
  text: readFileSync(path, "utf8"),
}));

test("the snippets type-check against the built packages", async () => {
  const folder = await makeFolder();
  await symlink(
    resolve("node_modules"),
    join(folder, "node_modules"),
    "junction",
  );
  const files = {
    "package.json": '{ "type": "module" }',
    "tsconfig.json": JSON.stringify({
      compilerOptions: {
        strict: true,
        module: "NodeNext",
        jsx: "react-jsx",
        moduleDetection: "force",
        skipLibCheck: true,
        noEmit: true,
        types: ["node"],
      },
    }),
    // The one name that a snippet may take for granted.
    "globals.d.ts":
      'declare const session: import("@iap-session/core").IapSession;',
  };
  let count = 0;
  for (const { path, text } of pages) {
    for (const [, language, code] of text.matchAll(
      /^```(tsx?)\n(.*?)^```/gms,
    )) {
      files[`${path.replaceAll("/", "-")}-${++count}.${language}`] = code;
    }
  }
  for (const [name, content] of Object.entries(files))
    await writeFile(join(folder, name), content);
  expect(count).toBeGreaterThan(10);
  expect(await shell(folder, "tsc", "-p", ".")).toBe("");
});

test.each(pages)("the links in $path lead to files", ({ path, text }) => {
  const targets = [...text.matchAll(/\]\((?!https?:)([^)#]+)/g)].map(
    ([, link]) => join(dirname(path), link),
  );
  expect(targets.filter((target) => !existsSync(target))).toEqual([]);
});
