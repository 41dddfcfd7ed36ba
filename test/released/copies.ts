// A test page that has two copies of the packages: today's, and a release's.
import { join } from "node:path";
import { build } from "esbuild";
import { expect } from "vitest";
import { startPage } from "../support/browser.ts";
import { bundleFixture } from "../support/serve-fixture.ts";
import { root, sourceOf } from "./releases.ts";

export type CopyName = "today" | "released";

/** Each test runs with the roles either way round, since each copy both reads and writes what they share. */
export const ORDERS: [CopyName, CopyName][] = [
  ["released", "today"],
  ["today", "released"],
];

async function bundleCopy(name: CopyName, folder: string): Promise<string> {
  const { outputFiles } = await build({
    entryPoints: [join(import.meta.dirname, "copy.ts")],
    alias: Object.fromEntries(
      ["core", "axios", "fetch"].map((each) => [
        `@iap-session/${each}`,
        join(folder, "packages", each, "src/index.ts"),
      ]),
    ),
    tsconfigRaw: {},
    bundle: true,
    globalName: "copy",
    write: false,
  });
  return `globalThis.${name} = (() => {${outputFiles[0].text}; return copy; })();`;
}

/** The script for `startCopies`. */
export async function bundleCopies(commit: string): Promise<string> {
  const parts = await Promise.all([
    bundleFixture(),
    bundleCopy("today", root),
    bundleCopy("released", sourceOf(commit)),
  ]);
  return parts.join("\n");
}

/** The page, signed in and with no session yet. */
export async function startCopies(script: string, settings = {}) {
  const world = await startPage({ script, settings, live: true });
  // The fixture's own session would be a third sibling, and would answer for today's copy.
  await world.run(() => t.session.dispose());
  return {
    ...world,
    async addTab() {
      const tab = await world.addTab();
      await tab.run(() => t.session.dispose());
      return tab;
    },
  };
}

/** Creates the session of one copy in `tab`, and gives the means to drive it. */
export async function startSession(tab, name: CopyName, options = {}) {
  const call = (method: string, ...args: unknown[]) =>
    tab.run(
      (copy, called, given) => globalThis[copy][called](...given),
      name,
      method,
      args,
    );
  const tell = (method: string) =>
    tab.run((copy, called) => globalThis[copy].session[called](), name, method);
  const status = async () => (await tell("getState")).status;
  // Functions do not pass into the page, so `canReplay` is given as its answer.
  await tab.run(
    (copy, { canReplay, ...rest }) =>
      globalThis[copy].start(
        canReplay === undefined
          ? rest
          : { ...rest, canReplay: () => canReplay },
      ),
    name,
    { silent: false, autoOpen: false, ...options },
  );
  return {
    protectFetch: () => call("protectFetch"),
    send: (...args: [url: string, method?: string]) => call("send", ...args),
    sendWithAxios: (...args: [url: string, timeout?: number]) =>
      call("sendWithAxios", ...args),
    results: () => call("results"),
    ensure: () => call("ensure"),
    signOut: () => tell("signOut"),
    dispose: () => tell("dispose"),
    status,
    reaches: (wanted: string) => expect.poll(status).toBe(wanted),
  };
}
