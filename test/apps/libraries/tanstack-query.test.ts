import { expect, test } from "vitest";
import { chooseAccount } from "../../support/browser.ts";
import { recipe } from "../../support/recipes.ts";
import { startWith } from "./start.ts";

const APP = `
  import { QueryObserver } from "@tanstack/react-query";
  ${recipe("query-client.js", "docs/libraries.md")}
  t.start = () => { t.session = session; };
  const observers = {};
  // What useQuery does in a mounted component.
  t.watch = (client, path) => {
    const send = t.createClient(client, session);
    const queryFn = async () => (await send(path)).text;
    observers[path] = new QueryObserver(queryClient, { queryKey: [path], queryFn, retryDelay: 0 });
    observers[path].subscribe(() => {});
  };
  t.resultOf = (path) => {
    const { data, error, failureCount } = observers[path].getCurrentResult();
    return { data, error: error?.name, failureCount };
  };
`;

async function start(client) {
  const world = await startWith(APP, { live: true });
  const { run } = world;
  return {
    ...world,
    watch: (path) => run((...args) => t.watch(...args), client, path),
    resultOf: (path) => expect.poll(() => run((key) => t.resultOf(key), path)),
  };
}

test.each(["axios-xhr", "ky", "fetch"])(
  "with %s, a dismissed query fails without a retry, and it alone is refetched after the sign-in",
  async (client) => {
    const { app, iap, page, watch, resultOf, dismiss, popupFrom } =
      await start(client);
    await watch("/loaded");
    await resultOf("/loaded").toMatchObject({ data: "/loaded" });

    iap.expire();
    await watch("/dismissed");
    await dismiss();
    await resultOf("/dismissed").toEqual({
      error: "IapSessionError",
      failureCount: 1,
    });

    await chooseAccount(
      await popupFrom(() => page.evaluate(() => t.session.signIn())),
    );
    await resultOf("/dismissed").toEqual({
      data: "/dismissed",
      failureCount: 0,
    });
    // A refetch of the first query would have been sent before this one.
    await watch("/later");
    await resultOf("/later").toMatchObject({ data: "/later" });
    expect(app.hits("/loaded")).toHaveLength(1);
    expect(app.hits("/dismissed")).toHaveLength(1);
  },
);

test("other errors are still retried three times", async () => {
  const { watch, resultOf } = await start("fetch");
  await watch("/broken?drop");
  await resultOf("/broken?drop").toEqual({
    error: "TypeError",
    failureCount: 4,
  });
});
