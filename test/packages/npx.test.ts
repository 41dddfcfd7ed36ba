import { cp, readFile, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import emulator from "../../packages/emulator/package.json";
import { startProcess } from "../support/process.ts";
import { listen } from "../support/server.ts";
import { makeFolder, shell } from "./shell.ts";

async function packEmulator() {
  const tarball = join(await makeFolder(), "emulator.tgz");
  const flags = ["--config.ignore-scripts=true", "--out", tarball];
  await shell("packages/emulator", "pnpm", "pack", ...flags);
  return { manifest: emulator, tarball };
}

async function packDependency(name) {
  const folder = await makeFolder();
  const installed = `packages/emulator/node_modules/${name}`;
  const copy = join(folder, "package");
  await cp(installed, copy, { recursive: true, dereference: true });
  await shell(folder, "tar", "-czf", "package.tgz", "package");
  const manifest = JSON.parse(await readFile(join(copy, "package.json")));
  return { manifest, tarball: join(folder, "package.tgz") };
}

/** An empty project, in which `run` starts npm or npx with a registry that has only the emulator's dependencies and `others`. */
async function startProject(...others) {
  const dependencies = Object.keys(emulator.dependencies).map(packDependency);
  const packages = [...(await Promise.all(dependencies)), ...others];
  const asked = [];
  const registry = await listen(async (request, response) => {
    const [name, file] = decodeURIComponent(request.url).slice(1).split("/-/");
    asked.push(name);
    const found = packages.find(({ manifest }) => manifest.name === name);
    if (!found) return response.writeHead(404).end();
    if (file) return response.end(await readFile(found.tarball));
    const { version } = found.manifest;
    const dist = { tarball: `${registry.url}/${name}/-/package.tgz` };
    response.end(
      JSON.stringify({
        name,
        "dist-tags": { latest: version },
        versions: { [version]: { ...found.manifest, dist } },
      }),
    );
  });
  onTestFinished(registry.close);

  const cwd = await makeFolder();
  await writeFile(join(cwd, "package.json"), '{ "private": true }');
  const env = {
    npm_config_noproxy: "127.0.0.1",
    // The user's own settings could name another registry for our scope.
    npm_config_userconfig: join(cwd, "no-npmrc"),
    npm_config_cache: await makeFolder(),
    npm_config_audit: "false",
    npm_config_update_notifier: "false",
  };
  async function run(command, ...args) {
    const { exit, output } = startProcess(
      command,
      [`--registry=${registry.url}`, ...args],
      { cwd, env },
    );
    expect(await exit, output.stderr).toBe(0);
    return output.stdout;
  }
  return { run, asked };
}

test("without an install, npx fetches the emulator by its scoped name and runs it", async () => {
  const { run, asked } = await startProject(await packEmulator());

  expect(await run("npx", "@iap-session/emulator", "--help")).toContain(
    "--target",
  );
  expect(asked).toContain("@iap-session/emulator");
});

test("after an install from a tarball, npx runs that copy and asks no registry", async () => {
  const { run, asked } = await startProject();
  await run("npm", "install", "--save-dev", (await packEmulator()).tarball);
  asked.length = 0;

  expect(await run("npx", "@iap-session/emulator", "--version")).toBe(
    `${emulator.version}\n`,
  );
  expect(
    await run("npx", "@iap-session/emulator", "check", "--help"),
  ).toContain("check <url>");
  expect(asked).toEqual([]);
});

test("no tracked file runs the emulator through npx by a name that is not ours", async () => {
  const pattern = "npx( -[-a-z]+)* iap-emulator";
  const { exit, output } = startProcess("git", ["grep", "-nE", pattern]);
  // git grep exits with 1 if it finds nothing.
  expect([await exit, output.stdout]).toEqual([1, ""]);
});
