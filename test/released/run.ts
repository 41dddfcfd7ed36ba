// Runs the tests of each release on today's packages, and those of this folder on each release.
// Arguments narrow the run to some commits, some files, or both: `d5cccb2 global-fetch`.
import { join, relative } from "node:path";
import { createVitest } from "vitest/node";
import { settings } from "../../vitest.config.ts";
import { setup as findChromium } from "../support/find-chromium.ts";
import { exceptions } from "./exceptions.ts";
import { checkOut, checkouts, releases, root } from "./releases.ts";

/** Stands for the commit of a test file of today's, which goes through the chosen releases itself. */
const EACH = "each";

const words = process.argv.slice(2);
const commits = words.filter((word) => releases.includes(word));
const parts = words.filter((word) => !releases.includes(word));
const isChosen = ({ commit, file }) =>
  (commits.length === 0 || commit === EACH || commits.includes(commit)) &&
  (parts.length === 0 || parts.some((part) => file.includes(part)));

const own = [
  { file: "test/released/one-page.test.ts", needsBrowser: true },
  { file: "test/released/tabs.test.ts", needsBrowser: true },
  { file: "test/released/types.test.ts", needsBrowser: false },
].map((it) => ({
  ...it,
  commit: EACH,
  path: join(root, it.file),
  fingerprint: it.file,
}));
const files = [...own, ...releases.flatMap(checkOut)];
const chosen = files.filter(isChosen);
if (chosen.length === 0) {
  throw new Error(`No released test file matches "${words.join(" ")}".`);
}
if (chosen.some(({ needsBrowser }) => needsBrowser)) findChromium();

/** Files with the same tests and support share one run. */
const pathOf = ({ fingerprint }) =>
  chosen.find((it) => it.fingerprint === fingerprint).path;

const { resolve, test } = settings();
const vitest = await createVitest(
  {
    ...test,
    config: false,
    root,
    watch: false,
    maxWorkers: 2,
    setupFiles: [...test.setupFiles, "test/released/enter-checkout.ts"],
    provide: { commits: commits.length > 0 ? commits : releases },
    include: [...new Set(chosen.map(pathOf))].map((it) => relative(root, it)),
    // Vitest's own reporters would show the excepted tests as failures.
    reporters: [
      {
        onTestModuleEnd: ({ moduleId }) =>
          console.log(`Ran ${relative(import.meta.dirname, moduleId)}`),
      },
    ],
  },
  { resolve },
);
const { testModules, unhandledErrors } = await vitest.start();
await vitest.close();

const describe = (errors) =>
  errors
    .map(({ stack, message, diff, cause }) =>
      [stack ?? message, diff, cause && describe([cause])]
        .filter(Boolean)
        .join("\n"),
    )
    .join("\n");
const isFromExcepted = ({ VITEST_TEST_PATH: path, code }) =>
  exceptions.some(
    ({ commits, file, leavesRejection }) =>
      leavesRejection &&
      code === leavesRejection &&
      commits.some((commit) => path === join(checkouts, commit, file)),
  );
const problems = unhandledErrors
  .filter((error) => !isFromExcepted(error))
  .map((error) => `Unhandled error\n${describe([error])}`);
const unused = new Set(
  exceptions
    .flatMap(({ commits, ...rest }) =>
      commits.map((commit) => ({ commit, ...rest })),
    )
    .filter(isChosen),
);
let passed = 0;
let excepted = 0;

for (const entry of chosen) {
  const { commit, file } = entry;
  const ran = testModules.find(({ moduleId }) => moduleId === pathOf(entry));
  for (const part of [ran, ...ran.children.allSuites()]) {
    if (part.errors().length > 0) {
      problems.push(`${commit} ${file}\n${describe(part.errors())}`);
    }
  }
  for (const each of ran.children.allTests()) {
    const { state, errors = [] } = each.result();
    const name = `${commit} ${file}: ${each.fullName}`;
    const exception = [...unused].find(
      (it) =>
        it.commit === commit && it.file === file && it.test === each.fullName,
    );
    unused.delete(exception);
    if (state === "passed" && !exception) passed++;
    else if (state === "failed" && exception) excepted++;
    else if (exception) problems.push(`${name}\nIt is excepted, but ${state}.`);
    else problems.push(`${name}\n${describe(errors) || state}`);
  }
}
for (const { commit, file, test } of unused) {
  problems.push(`${commit} ${file}: ${test}\nThis exception matches no test.`);
}

for (const problem of problems) console.log(`\nFAIL ${problem}`);
console.log(`\n${excepted} excepted in test/released/exceptions.ts`);
console.log(`${passed} passed, ${problems.length} failed`);
process.exit(problems.length > 0 ? 1 : 0);
