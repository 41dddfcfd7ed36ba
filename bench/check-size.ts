import { adapterSizes } from "./size.ts";

/** In bytes. The aim is 18 kB for each; these are what the features need. Lower them as the bundles shrink. */
const CEILINGS: Record<string, number> = {
  fetch: 30_850,
  ky: 30_900,
  axios: 32_350,
};

for (const [adapter, bytes] of await adapterSizes()) {
  const ceiling = CEILINGS[adapter] ?? 0;
  const result = bytes <= ceiling ? "kept" : "EXCEEDED";
  console.log(
    `core + ${adapter}: ${bytes} B. Ceiling of ${ceiling} B ${result}.`,
  );
  if (bytes > ceiling) process.exitCode = 1;
}
