import { availableParallelism, cpus } from "node:os";
import { printBehaviour } from "./behaviour.ts";
import { measureDelay } from "./delay.ts";
import { measureLoads } from "./loads.ts";
import { measureOverhead } from "./overhead.ts";
import { measureRelease } from "./release.ts";
import { printRows } from "./report.ts";
import { measureScale } from "./scale.ts";
import { measureSignIn } from "./sign-in.ts";
import { measureSize } from "./size.ts";
import { measureWaits } from "./waits.ts";

const parts: Record<string, () => Promise<void>> = {
  overhead: async () =>
    printRows("A request on a live session", await measureOverhead()),
  scale: async () => printRows("Many waiting requests", await measureScale()),
  release: async () =>
    printRows("Writes that have waited", await measureRelease()),
  delay: async () =>
    printRows("The delay after a long wait", await measureDelay()),
  size: async () => printRows("Size", await measureSize()),
  loads: async () =>
    printRows("A live page with the service worker", await measureLoads()),
  behaviour: printBehaviour,
  waits: async () =>
    printRows("The waits before a sign-in", await measureWaits()),
  "sign-in": async () =>
    printRows("Noticing the sign-in", await measureSignIn()),
};

const asked = process.argv.slice(2);
const unknown = asked.find((name) => !Object.hasOwn(parts, name));
if (unknown) {
  console.error(
    `No benchmark is named ${unknown}. Choose from: ${Object.keys(parts).join(", ")}.`,
  );
  process.exit(1);
}

console.log(
  `Node ${process.version}, ${availableParallelism()} cores of ${cpus()[0]?.model}`,
);
for (const [name, run] of Object.entries(parts)) {
  if (asked.length === 0 || asked.includes(name)) await run();
}
