// Browser and contract tests find the examples and the manual from the working directory. A release's must find its
// own, not today's: they then show that a program which was written from that manual still works.
import { join, sep } from "node:path";
import { expect } from "vitest";
import { checkouts, releases } from "./releases.ts";

const folder = releases
  .map((commit) => join(checkouts, commit))
  .find((each) =>
    expect.getState().testPath?.startsWith(join(each, "test") + sep),
  );
if (folder) process.chdir(folder);
