import { toFlag } from "../flags.ts";
import { choices, defaultSettings, type Settings } from "../settings.ts";
import type { Deployment, Glance, Survey } from "./answers.ts";
import type { Remark } from "./judgement.ts";
import { settingsLike } from "./likeness.ts";
import { remarksOn } from "./remarks.ts";
import { type Exchange, withoutSecrets } from "./send.ts";

/** What `--json` prints. It has no cookies and no query strings. */
export interface Report {
  url: string;
  from?: string;
  /** No remark is a problem. */
  ok: boolean;
  /** The name is that of the released JSON. */
  findings: Remark[];
  /** The settings that make the emulator imitate the deployment. */
  settings: Partial<Settings>;
  /** The same as command-line flags, without those that are defaults. */
  flags: string[];
  /** The emulator's switches for which the answers do not reveal a value. */
  unseen: string[];
  requests: Record<string, Omit<Exchange, "cookieNames">>;
}

export function createReport(
  survey: Glance | Survey,
  deployment: Deployment,
): Report {
  const findings = remarksOn(survey, deployment);
  const settings = settingsLike(survey, deployment.url.origin);
  const names = [...Object.keys(choices), "cookieLimit"] as (keyof Settings)[];
  const requests: Report["requests"] = {};
  for (const [name, exchange] of Object.entries<Exchange | undefined>({
    ...survey,
  })) {
    if (!exchange) continue;
    const { cookieNames: _, ...rest } = exchange;
    requests[name] = rest;
  }
  return {
    url: withoutSecrets(deployment.url),
    from: deployment.from,
    ok: findings.every(({ level }) => level !== "problem"),
    findings,
    settings,
    flags: flagsFor(settings),
    unseen: names.filter((name) => settings[name] === undefined),
    requests,
  };
}

function flagsFor(settings: Partial<Settings>): string[] {
  return Object.entries(settings).flatMap(([name, value]) => {
    const usual = defaultSettings[name as keyof Settings];
    return value === undefined || String(value) === String(usual)
      ? []
      : [`--${toFlag(name)}`, String(value)];
  });
}

export function formatReport(report: Report): string {
  const { url, from, findings, flags } = report;
  const lines = [`${url}, with no session${from ? `, from ${from}` : ""}:`, ""];
  for (const { level, text, remedy } of findings) {
    lines.push(`  ${level.padEnd(9)}${text}`);
    if (remedy) lines.push(`${" ".repeat(11)}${remedy}`);
  }
  lines.push("", conclusion(report));
  if (report.settings.proxy) lines.push(...gaps(report));
  if (report.settings.proxy || flags.length > 0) {
    lines.push(
      flags.length > 0
        ? `To make the emulator imitate this deployment, start it with: ${flags.map(quote).join(" ")}`
        : "The emulator imitates this deployment by default: it needs no extra flags.",
    );
  }
  return lines.join("\n");
}

function conclusion({ ok, findings }: Report): string {
  if (!ok) return "Fix each problem before you rely on the library here.";
  return findings.some(({ level }) => level === "limit")
    ? "The library will work here, within those limits."
    : "The library will work here.";
}

function gaps({ from, requests, settings, unseen }: Report): string[] {
  const path = requests.page?.path;
  const isIap = settings.proxy === "iap";
  const mayHaveOwnCookie = isIap && path !== "/" && !settings.protectedPaths;
  const isRedirectedFirst =
    isIap && !!requests.page?.location && !requests.page.marked;
  const cors = from
    ? " whether your app's answer at probeUrl has CORS headers,"
    : "";
  const switches = unseen.map((name) => `--${toFlag(name)}`).join(", ");
  return [
    !requests.refresh && "Not tried: refreshUrl, which is on another origin.",
    !requests.write &&
      "Not tried: a POST, because a GET of a made-up path was not refused, so it might reach your app.",
    mayHaveOwnCookie &&
      `Not seen: whether ${path} is a backend with a session cookie of its own. If it is, a probeUrl or refreshUrl that you set must be on that backend too.`,
    isRedirectedFirst &&
      "The emulator has no redirect in front of IAP, so it can only come close to this deployment.",
    `This check does not sign in, so it cannot tell whether a sign-in needs a click,${cors} or which values of the emulator's ${switches} match this deployment.`,
  ].filter((line) => line !== false);
}

/** Quotes a word, if need be, so that the flags can be pasted into a shell. */
function quote(word: string): string {
  return /^[\w./%-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;
}
