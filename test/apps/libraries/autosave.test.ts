import { expect, test } from "vitest";
import { chooseAccount } from "../../support/browser.ts";
import { recipe } from "../../support/recipes.ts";
import { startWith } from "./start.ts";

/** The recipe, on an expired session, before a server that refuses a save of an old version. */
async function start() {
  const world = await startWith(`${recipe("autosave.ts", "docs/libraries.md")}
    t.save = createAutosave("/note", 1);`);
  const { app, run } = world;
  const note = { text: "", version: 1 };
  const answers = [];
  app.routes["/note"] = (_, response) => {
    const { text, version } = JSON.parse(app.hits("/note").at(-1).body);
    const status = version === note.version ? 200 : 409;
    if (status === 200) Object.assign(note, { text, version: version + 1 });
    answers.push([text, status]);
    response.writeHead(status).end(JSON.stringify(note));
  };
  await run(() => void t.protectPage(t.session));
  const save = (...texts) =>
    run((given) => {
      for (const text of given)
        t.pending.push(
          t.save(text).then(
            () => "saved",
            ({ code, message }) => code ?? message,
          ),
        );
    }, texts);
  return { ...world, note, answers, save };
}

test("of four autosaves that wait, the first and the newest are sent, and neither gets 409", async () => {
  const { answers, save, reaches, signIn, results } = await start();
  await save("a");
  await reaches("needs-user");
  await save("ab", "abc", "abcd");
  await signIn();
  expect(await results()).toEqual(Array(4).fill("saved"));
  expect(answers).toEqual([
    ["a", 200],
    ["abcd", 200],
  ]);
});

test("after Dismiss the next autosave goes through, and someone else's change is still refused", async () => {
  const { page, note, answers, save, dismiss, popupFrom, reaches, results } =
    await start();
  await save("a", "ab");
  await dismiss();
  expect(await results()).toEqual(["cancelled", "cancelled"]);

  await chooseAccount(
    await popupFrom(() => page.evaluate(() => t.session.signIn())),
  );
  await reaches("active");
  await save("ab");
  expect(await results()).toEqual(["saved"]);

  note.version++;
  await save("abc");
  expect(await results()).toEqual(["Saving failed with status 409."]);
  expect(answers).toEqual([
    ["ab", 200],
    ["abc", 409],
  ]);
});
