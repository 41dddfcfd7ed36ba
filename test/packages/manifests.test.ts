import { expect, test } from "vitest";
import { PACKAGES, shell } from "./shell.ts";

test.each(PACKAGES)("%s passes publint and attw", async (name) => {
  const folder = `packages/${name}`;
  expect(await shell(folder, "publint", "--strict")).toContain("All good");
  expect(await shell(folder, "attw", "--pack", ".")).toContain(
    "No problems found",
  );
});

test("all packages get their next version together", async () => {
  const { fixed } = await import("../../.changeset/config.json");
  expect(fixed).toEqual([PACKAGES.map((name) => `@iap-session/${name}`)]);
});
