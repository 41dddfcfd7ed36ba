// What compiled against a release must compile against the declarations that are built today.
import { readdirSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";
import { describe, expect, test } from "vitest";
import { chosen } from "./chosen.ts";
import { root, sourceOf } from "./releases.ts";
import { typeBreaks } from "./type-breaks.ts";

const OPTIONS: ts.CompilerOptions = {
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.NodeNext,
  lib: ["lib.es2023.d.ts", "lib.dom.d.ts"],
  types: ["node"],
  strict: true,
  exactOptionalPropertyTypes: true,
  allowImportingTsExtensions: true,
  skipLibCheck: true,
  noEmit: true,
};

/** Returns the program's errors, and the files of our packages that it was checked against. */
function compile(commit: string, paths?: ts.MapLike<string[]>) {
  const path = join(import.meta.dirname, "programs", `${commit}.ts`);
  const program = ts.createProgram([path], { ...OPTIONS, paths });
  const file = program.getSourceFile(path);
  if (!file) throw new Error(`Each release needs a program: write ${path}.`);
  return {
    errors: ts.getPreEmitDiagnostics(program, file).map((error) => {
      const text = ts.flattenDiagnosticMessageText(error.messageText, "\n");
      const at = file.text.slice(error.start).slice(0, error.length);
      return `${at}: ${text}`;
    }),
    read: program
      .getSourceFiles()
      .map(({ fileName }) => fileName)
      .filter((name) => /\/packages\/\w+\/(src|dist)\//.test(name)),
  };
}

function pathsInto(folder: string): ts.MapLike<string[]> {
  const packages = join(folder, "packages");
  return Object.fromEntries(
    readdirSync(packages).flatMap((name) => [
      [`@iap-session/${name}`, [join(packages, name, "src/index.ts")]],
      [`@iap-session/${name}/*`, [join(packages, name, "src/*.ts")]],
    ]),
  );
}

describe.each(chosen)("a program that was written for %s", (commit) => {
  test("compiles against that release", () => {
    const { errors, read } = compile(commit, pathsInto(sourceOf(commit)));
    expect(errors).toEqual([]);
    expect(read).toContain(
      join(sourceOf(commit), "packages/core/src/index.ts"),
    );
    expect(read.filter((it) => !it.startsWith(sourceOf(commit)))).toEqual([]);
  });

  test("compiles against today's declarations", () => {
    const { errors, read } = compile(commit);
    const accepted = typeBreaks
      .filter(({ commits }) => commits.includes(commit))
      .map(({ error }) => expect.stringMatching(error));
    expect(errors).toEqual(accepted);
    expect(read).toContain(join(root, "packages/core/dist/index.d.ts"));
  });
});
