import { spawn } from "node:child_process";
import { once } from "node:events";
import { expect, onTestFinished } from "vitest";

/** Starts a program for the length of one test, and collects what it prints. */
export function startProcess(command, args, options = {}) {
  const child = spawn(command, args, {
    ...options,
    env: { ...process.env, NO_COLOR: "1", ...options.env },
  });
  const output = { stdout: "", stderr: "" };
  for (const name of ["stdout", "stderr"]) {
    child[name].on("data", (chunk) => {
      output[name] += chunk;
    });
  }
  const exit = once(child, "exit").then(([code]) => code);
  const closed = once(child, "close").then(([code]) => code);
  onTestFinished(async () => {
    child.kill();
    await exit;
  });

  /** Waits for the pattern on standard output, and returns its first group. */
  async function printed(pattern) {
    await expect
      .poll(() => output.stdout + output.stderr, { timeout: 60_000 })
      .toMatch(pattern);
    return pattern.exec(output.stdout)?.[1];
  }
  return { child, output, exit: closed, printed };
}
