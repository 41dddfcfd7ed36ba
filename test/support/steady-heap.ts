// The test of 1,000 expiries measures the heap. V8's optimising compilers put up to 400 kB of code there, at a moment
// that differs from run to run. Without them, the test sees only what the packages keep.
import { setFlagsFromString } from "node:v8";
import { expect } from "vitest";

if (expect.getState().testPath?.endsWith("long-running.test.ts")) {
  setFlagsFromString("--no-maglev");
  setFlagsFromString("--no-opt");
}
