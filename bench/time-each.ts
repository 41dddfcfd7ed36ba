import { median, rotate } from "./statistics.ts";

const ROUNDS = 200;

export type Send = () => Promise<unknown>;

/** Microseconds a request: the median over short batches of requests sent one after another. */
export async function timeEach<Name extends string>(
  batch: number,
  clients: Record<Name, Send>,
): Promise<Record<Name, number>> {
  const contenders = Object.fromEntries(
    Object.entries<Send>(clients).map(([name, send]) => [
      name,
      async () => {
        const began = performance.now();
        for (let count = 0; count < batch; count++) await send();
        return ((performance.now() - began) * 1000) / batch;
      },
    ]),
  );
  await rotate(ROUNDS / 4, contenders);
  const samples = Object.entries(await rotate(ROUNDS, contenders));
  return Object.fromEntries(
    samples.map(([name, values]) => [name, median(values)]),
  ) as Record<Name, number>;
}
