// Browser tests find the examples and the manual from the working directory. A release's must find its own, not today's.
import { join, sep } from "node:path";
import { expect } from "vitest";
import { checkouts, releases } from "./releases.ts";

const folder = join(checkouts, releases[0]);
if (expect.getState().testPath?.startsWith(join(folder, "test/browser") + sep))
  process.chdir(folder);
