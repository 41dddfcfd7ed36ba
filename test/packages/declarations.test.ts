import { globSync } from "node:fs";
import { symlink, writeFile } from "node:fs/promises";
import { basename, join, resolve } from "node:path";
import ts from "typescript";
import { expect, test } from "vitest";
import { makeFolder, PACKAGES, shell } from "./shell.ts";

test("an app that emits declarations can export its session", async () => {
  const folder = await makeFolder();
  await symlink(
    resolve("node_modules"),
    join(folder, "node_modules"),
    "junction",
  );
  await writeFile(
    join(folder, "session.mts"),
    `import { createIapSession } from "@iap-session/core";
    export const session = createIapSession();`,
  );
  const flags = "--declaration --strict --skipLibCheck --module nodenext";
  expect(await shell(folder, "tsc", ...flags.split(" "), "session.mts")).toBe(
    "",
  );
});

test.each(PACKAGES)(
  "the types of %s compile with target and lib ES2020",
  (name) => {
    const files = globSync(`packages/${name}/dist/*.d.{ts,cts}`);
    expect(files.length).toBeGreaterThan(1);
    const program = ts.createProgram(files, {
      target: ts.ScriptTarget.ES2020,
      lib: ["lib.es2020.d.ts", "lib.dom.d.ts"],
      module: ts.ModuleKind.NodeNext,
      types: name === "emulator" ? ["node"] : [],
      strict: true,
    });
    // Our own files only: the types of ky, Vite and Node are not ours to mend.
    const errors = files
      .flatMap((file) =>
        program.getSemanticDiagnostics(program.getSourceFile(file)),
      )
      .map((error) => ts.flattenDiagnosticMessageText(error.messageText, "\n"));
    expect(errors).toEqual([]);
    // A dependency's types can bring in a newer lib, which would hide the errors.
    const newerLibs = program
      .getSourceFiles()
      .map(({ fileName }) => basename(fileName))
      .filter((file) => /^lib\.es20(?!1|20)/.test(file));
    expect(newerLibs).toEqual([]);
  },
);
