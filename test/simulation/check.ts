import * as fc from "fast-check";
import { histories } from "./histories.ts";
import { play } from "./play.ts";
import { rules } from "./rules.ts";
import { steadyHistories } from "./steady-histories.ts";
import { timeRules } from "./time-rules.ts";

/** One seed in this many gives a steady history. Those take far longer to play. */
const STEADY_EVERY = 20;

/** The first rule that a history breaks, with the complaint. `reached` gains what the history has met. */
export async function judge(history, reached = new Set()) {
  const record = await play(history);
  for (const each of record.reached) reached.add(each);
  for (const [rule, complaints] of Object.entries(
    record.world.isSteady ? { ...rules, ...timeRules } : rules,
  ))
    for (const complaint of complaints(record)) return { rule, complaint };
}

/** Plays the history of one seed. If it breaks a rule, returns a report with the shortest history that breaks the same. */
export async function checkSeed(seed, reached?) {
  let failure;
  const family = seed % STEADY_EVERY ? histories : steadyHistories;
  const keepsRules = fc.asyncProperty(fc.noBias(family), async (history) => {
    const found = await judge(history, reached);
    if (!found || (failure && found.rule !== failure.rule)) return true;
    failure = { ...found, ...history };
    return false;
  });
  try {
    await fc.assert(keepsRules, { seed, numRuns: 1 });
    return undefined;
  } catch (error) {
    if (!failure) throw error;
  }
  const { rule, complaint, world, steps } = failure;
  return [
    `Broken: ${rule}: ${complaint}`,
    `Replay it with: pnpm simulate --seed ${seed} --runs 1`,
    ...[world, ...steps].map((part) => `  ${JSON.stringify(part)}`),
  ].join("\n");
}
