import { readdir, readFile, writeFile } from "node:fs/promises";
import { createRequire } from "node:module";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import root from "../../package.json";
import { startPage } from "../support/browser.ts";
import { expectMixDelivered } from "../support/expect-delivered.ts";
import { browserClients, bundleFixture } from "../support/serve-fixture.ts";
import { makeFolder, PACKAGES, shell } from "./shell.ts";

/** Each gives a release of npm, and the arguments with which it installs the packages. */
const sources = {
  async tarballs() {
    const folder = await makeFolder();
    await shell(
      ".",
      "pnpm",
      "--filter",
      "./packages/*",
      "pack",
      "--pack-destination",
      folder,
    );
    const files = (await readdir(folder)).map((file) => join(folder, file));
    return ["npm@11.19.1", "install", ...files];
  },
  async "git, as last committed"() {
    const commit = (await shell(".", "git", "rev-parse", "HEAD")).trim();
    const urls = PACKAGES.map(
      (name) =>
        `git+${pathToFileURL(process.cwd())}#${commit}::path:packages/${name}`,
    );
    // npm 12 refuses git without a flag, so this tries the flags that the manual gives.
    const manual = await readFile("docs/installing.md", "utf8");
    const flags = /^npm i .*\$from.*/m.exec(manual)[0].match(/--\S+/g) ?? [];
    return ["npm@12.2.3", "install", ...flags, ...urls];
  },
};

/** The main job on Node, once for each module system. `load` is `await import` or `require`. */
const script = (load) => `(async () => {
  const { createIapSession } = ${load}("@iap-session/core");
  const { attachIapSession } = ${load}("@iap-session/axios");
  const { iapHooks } = ${load}("@iap-session/ky");
  const { createIapFetch } = ${load}("@iap-session/fetch");
  const { protectPage } = ${load}("@iap-session/page");
  const { createIapXhr } = ${load}("@iap-session/xhr");
  const { startEmulator } = ${load}("@iap-session/emulator");
  (${load}("@iap-session/emulator/testing")).createFakeIap();
  const iap = await startEmulator({ target: process.argv[2] });
  const origin = "http://127.0.0.1:" + iap.port;
  const tokens = [iap.createToken({ ttl: -1 }), iap.createToken()];
  const session = createIapSession({ origin, token: async () => tokens.shift() });
  // Neither has anything to do on a server, where both must still load.
  protectPage(session);
  createIapXhr(session);
  const axios = (${load}("axios")).default.create({ proxy: false });
  attachIapSession(axios, session);
  const clients = [axios, (${load}("ky")).default.create({ hooks: iapHooks(session) }), createIapFetch(session)];
  const answers = await Promise.all(clients.map((send) => send(origin + "/a")));
  console.log(answers.map(({ status }) => status).join(), tokens.length);
  await iap.close();
})();`;

test.each(Object.keys(sources))(
  "installed from %s, the packages run the main job",
  { timeout: 900_000 },
  async (source) => {
    const project = await makeFolder();
    await writeFile(join(project, "package.json"), '{ "private": true }');
    const peers = ["axios", "ky"].map(
      (name) => `${name}@${root.devDependencies[name]}`,
    );
    await shell(project, "npx", "-y", ...(await sources[source]()), ...peers);

    const { app, run, signIn, results } = await startPage({
      script: await bundleFixture(project),
    });
    await run((clients) => t.sendMix(100, clients), browserClients);
    await signIn();
    await expectMixDelivered(app, await results(), 100);

    for (const [file, load] of [
      ["job.mjs", "await import"],
      ["job.cjs", "require"],
    ]) {
      await writeFile(join(project, file), script(load));
      expect(await shell(project, process.execPath, file, app.url), file).toBe(
        "200,200,200 0\n",
      );
    }
    const scriptTag = createRequire(join(project, "job.cjs")).resolve(
      "@iap-session/page/dist/iap-session.js",
    );
    expect(await readFile(scriptTag, "utf8")).toContain("iapSession");
    expect(
      await shell(project, "node_modules/.bin/iap-emulator", "--help"),
    ).toContain("--target");
  },
);
