#!/usr/bin/env node
import { connect } from "node:net";
import manifest from "../package.json" with { type: "json" };
import { runCheck } from "./check/command.ts";
import { type Emulator, startEmulator } from "./emulator.ts";
import { parseFlags, toFlag } from "./flags.ts";
import { HELP } from "./help.ts";
import type { RequestRecord } from "./options.ts";
import { EXPIRE_PATH, JWK_KEYS_PATH, PEM_KEYS_PATH } from "./paths.ts";
import { defaultSettings } from "./settings.ts";
import { addressOf, targetDownMessage } from "./target.ts";

const CTRL_C = "\u0003";

async function main(args: string[]): Promise<void> {
  if (args[0] === "check") {
    process.exitCode = await runCheck(args.slice(1));
    return;
  }
  const flags = parseFlags(args);
  if (typeof flags === "string") {
    console.log(flags === "help" ? HELP : manifest.version);
    return;
  }

  const { quiet, ...options } = flags;
  const emulator = await startEmulator({
    ...options,
    onRequest: quiet ? undefined : printNote,
  });
  const target = new URL(options.target);
  console.log(`IAP emulator in front of ${target.origin}. It protects nothing: anyone can sign in.

  Open     ${emulator.url}${target.pathname === "/" ? "" : target.pathname}
  Expire   press e, or: curl -X POST ${emulator.url}${EXPIRE_PATH}
  Quit     press q or Ctrl+C

To verify X-Goog-IAP-JWT-Assertion, your app needs:

  Keys     ${emulator.url}${JWK_KEYS_PATH} (JWK)
           ${emulator.url}${PEM_KEYS_PATH} (PEM)
  Audience ${options.audience ?? `${defaultSettings.audience} (set yours with --audience)`}
`);
  if (options.ttl) {
    console.log(`Each session expires after ${options.ttl / 1000} s.`);
  }
  warnIfDown(target);
  listenForKeys(emulator);
}

function printNote({ status, method, url, note }: RequestRecord): void {
  if (!note) return;
  const host = url.hostname === "localhost" ? "" : url.hostname;
  // The rest of the query is left out: it is long, and may hold secrets.
  const mode = /[?&](gcp-iap-mode=\w+)/.exec(url.search)?.[1];
  const path = mode ? `${url.pathname}?${mode}` : url.pathname;
  console.log(`${status} ${method} ${host}${path}: ${note}`);
}

/** Only warns, since a dev server that was started at the same time may not be listening yet. */
function warnIfDown(target: URL): void {
  const socket = connect(addressOf(target));
  socket.on("connect", () => socket.destroy());
  socket.on("error", () =>
    console.error(`iap-emulator: ${targetDownMessage(target)}`),
  );
}

function listenForKeys(emulator: Emulator): void {
  const { stdin } = process;
  if (stdin.isTTY) stdin.setRawMode(true);
  stdin.setEncoding("utf8").on("data", async (chunk: string) => {
    const key = chunk.trim().toLowerCase();
    if (key === "e") {
      emulator.expire();
      console.log("Expired all sessions.");
    } else if (key === "q" || key === CTRL_C) {
      await emulator.close();
      process.exit(0);
    }
  });
}

main(process.argv.slice(2)).catch((error: Error) => {
  // Errors name a setting as the library does, such as `signIn`. Here the user typed a flag, such as --sign-in.
  const message = error.message.replace(
    /`(\w+)`/g,
    (_, name: string) => `--${toFlag(name)}`,
  );
  console.error(
    `iap-emulator: ${message}\nSee npx @iap-session/emulator --help.`,
  );
  process.exitCode = 1;
});
