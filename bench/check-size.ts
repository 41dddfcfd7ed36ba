import { adapterSizes, SIZE_AIM } from "./size.ts";

const CEILING = 12_000;

for (const [adapter, bytes] of await adapterSizes()) {
  const aim = bytes <= SIZE_AIM ? "met" : "missed";
  const result = bytes <= CEILING ? "kept" : "EXCEEDED";
  console.log(
    `core + ${adapter}: ${bytes} B. Ceiling of ${CEILING} B ${result}; aim of ${SIZE_AIM} B ${aim}.`,
  );
  if (bytes > CEILING) process.exitCode = 1;
}
