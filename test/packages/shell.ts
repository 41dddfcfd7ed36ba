import { execFile } from "node:child_process";
import { mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { promisify } from "node:util";
import { onTestFinished } from "vitest";

export const PACKAGES = [
  "core",
  "axios",
  "ky",
  "fetch",
  "xhr",
  "page",
  "emulator",
];

/** Runs a command to its end, and returns its standard output. A failure quotes all that it printed. */
export async function shell(cwd, command, ...args) {
  try {
    return (await promisify(execFile)(command, args, { cwd })).stdout;
  } catch ({ message, stdout }) {
    throw new Error(`${message}\n${stdout}`);
  }
}

export async function makeFolder() {
  const folder = await mkdtemp(join(tmpdir(), "iap-session-"));
  onTestFinished(() => rm(folder, { recursive: true }));
  return folder;
}
