import type { IapSessionOptions } from "@iap-session/core";
import { PAGE_OPTIONS, type ProtectPageOptions } from "./options.ts";

const FLAGS = [
  ...PAGE_OPTIONS,
  "prompt",
  "autoOpen",
  "silent",
  "keepWindowOpen",
  "ajaxHeader",
  "pinIdentity",
];
const NUMBERS = ["timeout", "maxWaiting"];
const URLS = ["origin", "refreshUrl", "probeUrl"];

/**
 * Reads the options from the `data-` attributes of the script's tag. One that cannot be read is
 * reported and skipped, because tools add attributes of their own and the page still needs its session.
 */
export function readAttributes(
  dataset: DOMStringMap,
): [IapSessionOptions, ProtectPageOptions] {
  const session: Record<string, unknown> = {};
  const page: Record<string, unknown> = {};
  const prompt: Record<string, unknown> = {};

  for (const [name, text = ""] of Object.entries(dataset)) {
    const report = (problem: string): void =>
      console.error(
        `[iap-session] data-${name.replace(/[A-Z]/g, "-$&").toLowerCase()} ${problem}, and is ignored.`,
      );
    const [, initial, rest] = /^prompt([A-Z])(.*)/.exec(name) ?? [];

    if (FLAGS.includes(name)) {
      const options = PAGE_OPTIONS.includes(name) ? page : session;
      if (/^(true|false|)$/.test(text)) options[name] = text !== "false";
      else report('must be "true" or "false"');
    } else if (NUMBERS.includes(name)) {
      if (Number(text) > 0) session[name] = Number(text);
      else report("must be a positive number");
    } else if (URLS.includes(name)) session[name] = text;
    else if (initial) {
      prompt[initial.toLowerCase() + rest] = text !== "false" && text;
    } else report("is not an option");
  }
  if (session.prompt !== false) session.prompt = prompt;
  return [session, page];
}
