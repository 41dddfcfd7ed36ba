import type { IapExtraPromptTexts, IapPromptTexts } from "@iap-session/core";
import { PAGE_OPTIONS } from "../options.ts";

const FLAGS = [
  ...PAGE_OPTIONS,
  "prompt",
  "autoOpen",
  "silent",
  "keepWindowOpen",
  "ajaxHeader",
  "pinIdentity",
  "keepWaiting",
];
const NUMBERS = ["timeout", "maxWaiting"];
const URLS = ["origin", "refreshUrl", "probeUrl"];
/** RequireJS puts these on each tag that it makes. */
const REQUIRE_JS = ["requirecontext", "requiremodule"];
const TEXTS: string[] = [
  "message",
  "signedOut",
  "signingIn",
  "waiting",
  "notSent",
  "sending",
  "denied",
  "otherAccount",
  "blocked",
  "embedded",
  "signIn",
  "switchAccount",
  "link",
  "dismiss",
] satisfies (keyof (IapPromptTexts & IapExtraPromptTexts))[];

/**
 * Reads the options from the `data-` attributes of the script's tag. One that cannot be read is
 * reported and skipped, because tools add attributes of their own and the page still needs its session.
 */
export function readAttributes(
  dataset: DOMStringMap,
): [options: Record<string, unknown>, texts: Record<string, unknown>] {
  const options: Record<string, unknown> = {};
  const prompt: Record<string, unknown> = {};

  for (const [name, text = ""] of Object.entries(dataset)) {
    if (REQUIRE_JS.includes(name)) continue;
    const report = (problem: string): void =>
      console.error(
        `[iap-session] data-${name.replace(/[A-Z]/g, "-$&").toLowerCase()} ${problem}, and is ignored.`,
      );
    const [, initial = "", rest] = /^prompt([A-Z])(.*)/.exec(name) ?? [];
    const textName = initial.toLowerCase() + rest;
    const isFlag = /^(true|false|)$/.test(text);

    if (name === "cancelFormLabel") {
      if (isFlag) report("must be a text");
      else options[name] = text;
    } else if (FLAGS.includes(name)) {
      if (isFlag) options[name] = text !== "false";
      else if (name === "serviceWorker") options[name] = text;
      else report('must be "true" or "false"');
    } else if (NUMBERS.includes(name)) {
      const value = Number(text);
      if (!(value > 0)) report("must be a positive number");
      else if (name === "maxWaiting" && value % 1)
        report("must be a whole number");
      else options[name] = value;
    } else if (URLS.includes(name)) options[name] = text;
    else if (!TEXTS.includes(textName)) report("is not an option");
    else if (!isFlag) prompt[textName] = text;
    else if (textName !== "dismiss") report("must be a text");
    else if (text === "false") prompt.dismiss = false;
  }
  return [options, prompt];
}
