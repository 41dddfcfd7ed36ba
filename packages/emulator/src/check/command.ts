import { parseArgs } from "node:util";
import { isHttpUrl } from "../settings.ts";
import type { Deployment } from "./answers.ts";
import { createReport, formatReport } from "./report.ts";
import { survey } from "./survey.ts";

const HELP = `Usage: npx @iap-session/emulator check <url> [flags]

Tells whether the library will work on a deployment. It looks at the answers
that a signed-out visitor gets, so it needs no credentials. It sends up to twelve
requests, all to that origin, and follows no redirect. The only write is an empty
POST to a made-up path, which is sent only if a GET of that path was refused.

If only some paths are behind IAP, give the URL of one that your app calls.

Flags:
  --from <origin>      The origin of your page, if it is on another host
  --probe-url <url>    Your app's probeUrl, if it sets one
  --refresh-url <url>  Your app's refreshUrl, if it sets one
  --json               Print the raw findings, with no cookies or query strings
  -h, --help           Show this text

Exit code: 0 if it found no problem, 1 if it found one, 2 if it could not check.`;

/** Runs the `check` command, and returns its exit code. */
export async function runCheck(args: string[]): Promise<number> {
  try {
    const { values, positionals } = parseArgs({
      args,
      allowPositionals: true,
      options: {
        from: { type: "string" },
        "probe-url": { type: "string" },
        "refresh-url": { type: "string" },
        json: { type: "boolean" },
        help: { type: "boolean", short: "h" },
      },
    });
    if (values.help) {
      console.log(HELP);
      return 0;
    }
    const deployment = parseDeployment(positionals, values);
    const report = createReport(await survey(deployment), deployment);
    console.log(
      values.json ? JSON.stringify(report, null, 2) : formatReport(report),
    );
    return report.ok ? 0 : 1;
  } catch (error) {
    const [reason] = (error as Error).message.split("\n");
    console.error(`iap-emulator check: ${reason}`);
    return 2;
  }
}

function parseDeployment(
  [address, ...others]: string[],
  flags: { from?: string; "probe-url"?: string; "refresh-url"?: string },
): Deployment {
  if (!isHttpUrl(address) || others.length > 0) {
    throw new TypeError(
      "Give one http(s) URL, such as https://app.example.com.",
    );
  }
  const url = parseUrl("The URL", address);
  if (flags.from !== undefined && !isHttpUrl(flags.from)) {
    throw new TypeError(
      "--from must be an origin, such as https://app.example.com.",
    );
  }
  const from = flags.from && new URL(flags.from).origin;
  // Like the library, we resolve both against the origin, and not against the URL's path.
  const [probeUrl, refreshUrl] = (["probe-url", "refresh-url"] as const).map(
    (name) => {
      const value = flags[name];
      return value ? parseUrl(`--${name}`, value, url.origin) : undefined;
    },
  );
  if (probeUrl && probeUrl.origin !== url.origin) {
    throw new TypeError(`--probe-url must be on ${url.origin}.`);
  }
  return {
    url,
    from: from === url.origin ? undefined : from,
    probeUrl,
    refreshUrl,
  };
}

function parseUrl(name: string, text: string, base?: string): URL {
  const url = URL.canParse(text, base) ? new URL(text, base) : undefined;
  if (!url || !isHttpUrl(url.href)) {
    throw new TypeError(`${name} must be a path or an http(s) URL.`);
  }
  if (url.username || url.password) {
    throw new TypeError(`${name} must have no user name or password.`);
  }
  return url;
}
