import { expect, test } from "vitest";
import { checkSeed } from "./check.ts";

const HISTORIES = 1200;
const ERROR_CODES =
  "timeout cancelled denied not-replayed identity-changed too-many-waiting no-browser refresh-failed";
const SIGN_IN_STEPS =
  "checking frame asking switching window returned closed blocked embedded cut-off reopening";

test("no history of a fixed set breaks a rule, and the set reaches every error code and every step of the sign-in", async () => {
  const reached = new Set();
  for (let seed = 1; seed <= HISTORIES; seed++) {
    const report = await checkSeed(seed, reached);
    if (report) expect.fail(report);
  }
  expect([...reached]).toEqual(
    expect.arrayContaining(`${ERROR_CODES} ${SIGN_IN_STEPS}`.split(" ")),
  );
});

// A change to `histories.ts` or `steady-histories.ts` gives these seeds other histories.
test.each([
  ["a sign-out comes just before the account is read", 219803],
  ["an expiry comes just before the account is read", 247337],
  ["only a sibling has seen the wrong account", 579099],
  ["the session beneath axios has no room for a write", 542635],
  ["an outage hides that probeUrl is public", 958016],
  ["a heartbeat with our header passes a wrapper", 1069640],
  ["a save looks like a timer's write that is under way", 2006740],
  ["an adapter beneath a wrapper rejects work that has waited", 2010919],
])("no rule is broken in the rare history where %s", async (_, seed) => {
  expect(await checkSeed(seed)).toBeUndefined();
});
