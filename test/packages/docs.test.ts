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

/** The anchors that GitHub gives a page's headings, and those that the page sets itself. */
function anchorsOf(path) {
  const text = readFileSync(path, "utf8").replace(/^```.*?^```/gms, "");
  const headings = [...text.matchAll(/^#+ (.*)/gm)].map(([, title]) =>
    title
      .toLowerCase()
      .replace(/[^\w -]/g, "")
      .replaceAll(" ", "-"),
  );
  const own = [...text.matchAll(/<a id="(.*?)"/g)].map(([, id]) => id);
  return [...headings, ...own];
}

test.each(pages)("the anchors in $path lead to headings", ({ path, text }) => {
  const broken = [...text.matchAll(/\]\((?!https?:)([^)#]*)#([^)]+)/g)].filter(
    ([, file, anchor]) =>
      !anchorsOf(file ? join(dirname(path), file) : path).includes(anchor),
  );
  expect(broken.map(([link]) => link)).toEqual([]);
});

test("every console warning has a row in Troubleshooting", () => {
  const source = globSync("packages/*/src/**/*.ts")
    .filter((path) => !path.includes("emulator"))
    .map((path) => readFileSync(path, "utf8"))
    .join("\n");
  const textsOf = (pattern) =>
    [...source.matchAll(pattern)].map(({ groups }) => groups.text);
  const LITERAL = '(?<quote>["`])(?<text>.*?)\\k<quote>';

  // A warning is written in the call, is a constant that the call names, or comes from `likelyCauses`.
  const written = textsOf(new RegExp(`\\bwarn\\(\\s*${LITERAL}`, "g"));
  const [causes] = /function likelyCauses.*?^}/ms.exec(source);
  const named = [...source.match(/\bwarn\([^"`\n]+;/g), causes]
    .flatMap((code) => code.match(/\b[A-Z]+_[A-Z_]+\b/g) ?? [])
    .flatMap((name) => textsOf(new RegExp(`${name} =\\s*${LITERAL}`, "g")));
  const returned = [...causes.matchAll(/return "(.*)"/g)].map(
    ([, text]) => text,
  );
  const warnings = [...written, ...named, ...returned].filter(
    (text) => !text.endsWith("{message}"), // The prefix that core puts before each.
  );

  const [, section] = readFileSync("docs/troubleshooting.md", "utf8").split(
    "## Console warnings",
  );
  const quoted = [...section.matchAll(/^\| "(?:… )?(.*?)"/gm)].map(
    ([, words]) => words,
  );
  expect(warnings.length).toBeGreaterThan(15);
  expect(
    warnings.filter((text) => !quoted.some((words) => text.includes(words))),
  ).toEqual([]);
});
