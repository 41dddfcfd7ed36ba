import { execFileSync } from "node:child_process";
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { chromium } from "playwright-core";

const NAMES = [
  "chromium",
  "chromium-browser",
  "google-chrome",
  "google-chrome-stable",
];
const PLACES = [
  "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
  "/Applications/Chromium.app/Contents/MacOS/Chromium",
  "C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe",
];

function findInstalled() {
  const folders = (process.env.PATH ?? "").split(delimiter);
  const onPath = NAMES.flatMap((name) =>
    folders.map((folder) => join(folder, name)),
  );
  return [...onPath, ...PLACES, chromium.executablePath()].find(existsSync);
}

function install() {
  const options = {
    stdio: "inherit",
    env: { ...process.env, DEBIAN_FRONTEND: "noninteractive" },
  } as const;
  if (process.getuid?.() === 0 && existsSync("/etc/debian_version")) {
    execFileSync("apt-get", ["update", "-qq"], options);
    execFileSync("apt-get", ["install", "-y", "-qq", "chromium"], options);
  } else {
    const cli = "node_modules/playwright-core/cli.js";
    execFileSync(process.execPath, [cli, "install", "chromium"], options);
  }
}

/** Leaves the path of a Chrome or Chromium in CHROME_PATH, installing one if need be. */
export function setup() {
  const given = process.env.CHROME_PATH;
  if (given && !existsSync(given)) {
    throw new Error(`CHROME_PATH is ${given}, but no such file exists.`);
  }
  let found = given || findInstalled();
  let cause: unknown;
  if (!found) {
    console.log("Found no Chrome or Chromium. Installing one.");
    try {
      install();
    } catch (error) {
      cause = error;
    }
    found = findInstalled();
  }
  if (!found) {
    throw new Error(
      "The browser tests need Chrome or Chromium, and installing one failed. Install one, or set CHROME_PATH.",
      { cause },
    );
  }
  process.env.CHROME_PATH = found;
}
