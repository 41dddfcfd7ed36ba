import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import {
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  rmSync,
  symlinkSync,
} from "node:fs";
import { dirname, join, matchesGlob } from "node:path";

/** Newest first. Add each release here. */
export const releases = ["ab5f9f7", "bbd3292", "d5cccb2", "d6d3e5a"];

export const root = join(import.meta.dirname, "../..");
/** Has a folder for each release. Inside the repository, so that its tests find today's dependencies. */
export const checkouts = join(import.meta.dirname, "checkouts");

const TESTS = "{test/contract,packages/*/test}/*.test.ts";
/** Only the newest release's run, because they are slow. */
const BROWSER_TESTS = "test/browser/*.test.ts";
/** These import modules that no package exports, or check the repository and not the packages. */
const NOT_PUBLIC = [
  "packages/core/test/machine.test.ts",
  "test/contract/versions.test.ts",
];

/** Writes the files of `commit` at `paths` into `folder`. */
export function extract(commit, paths, folder) {
  try {
    execFileSync("git", ["cat-file", "-e", `${commit}^{commit}`], {
      cwd: root,
      stdio: "ignore",
    });
  } catch {
    throw new Error(
      `These tests need the released commit ${commit}, which git cannot find. In a shallow clone, run \`git fetch --unshallow\`.`,
    );
  }
  const archive = execFileSync("git", ["archive", commit, ...paths], {
    cwd: root,
    maxBuffer: Infinity,
  });
  mkdirSync(folder, { recursive: true });
  execFileSync("tar", ["-x", "-C", folder], { input: archive });
}

/** The folder in which `checkOut` leaves the release's own source, as `packages/NAME/src`. */
export function sourceOf(commit: string): string {
  return join(checkouts, commit, "source");
}

/**
 * Puts a release's tests, manual and examples around today's packages.
 * Returns its test files, each with a fingerprint of its text and that of its support files.
 */
export function checkOut(commit) {
  const folder = join(checkouts, commit);
  rmSync(folder, { recursive: true, force: true });
  const isNewest = commit === releases[0];
  const paths = ["test", "docs", ":(glob)packages/*/test/**"];
  extract(commit, isNewest ? [...paths, "examples"] : paths, folder);
  const isTest = (file: string) =>
    matchesGlob(file, TESTS) || (isNewest && matchesGlob(file, BROWSER_TESTS));
  const files = readdirSync(folder, { recursive: true, encoding: "utf8" })
    .filter((file) => isTest(file) && !NOT_PUBLIC.includes(file))
    .map((file) => ({
      commit,
      file,
      path: join(folder, file),
      needsBrowser: matchesGlob(file, BROWSER_TESTS),
      fingerprint: fingerprint(join(folder, file)),
    }));
  borrow(folder, "packages", ["src", "dist", "node_modules", "package.json"]);
  if (isNewest) {
    borrow(folder, "examples", ["node_modules"]);
    symlinkSync(join(root, "node_modules"), join(folder, "node_modules"));
  }
  const source = [":(glob)packages/*/src/**", ":(glob)packages/*/package.json"];
  extract(commit, source, sourceOf(commit));
  borrow(sourceOf(commit), "packages", ["node_modules"]);
  return files;
}

/** Links today's `parts` into each project in `folder/group`. */
function borrow(folder: string, group: string, parts: string[]): void {
  for (const name of readdirSync(join(folder, group))) {
    for (const part of parts) {
      const path = join(group, name, part);
      symlinkSync(join(root, path), join(folder, path));
    }
  }
}

function fingerprint(testFile) {
  const hash = createHash("sha256");
  // A Set's iterator also visits what is added on the way.
  const files = new Set([testFile]);
  for (const file of files) {
    const text = readFileSync(file, "utf8");
    hash.update(text);
    for (const [, path] of text.matchAll(/"(\.\.?\/[^"]+\.ts)"/g)) {
      const imported = join(dirname(file), path);
      // The release's `src` folders are not there.
      if (existsSync(imported)) files.add(imported);
    }
  }
  return hash.digest("hex");
}
