import { adapterSizes, SIZE_TARGET } from "./size.ts";

/** The target is not met, so CI holds each bundle to its present size. Lower these as it shrinks. */
const CEILINGS: Record<string, number> = {
  fetch: 15_700,
  ky: 16_150,
  axios: 17_250,
};

for (const [adapter, bytes] of await adapterSizes()) {
  const ceiling = CEILINGS[adapter] ?? SIZE_TARGET;
  const target = bytes <= SIZE_TARGET ? "met" : "MISSED";
  const result = bytes <= ceiling ? "kept" : "EXCEEDED";
  console.log(
    `core + ${adapter}: ${bytes} B. Target of ${SIZE_TARGET} B ${target}; ceiling of ${ceiling} B ${result}.`,
  );
  if (bytes > ceiling) process.exitCode = 1;
}
