import { parseArgs } from "node:util";
import { DEFAULT_PORT, type EmulatorOptions } from "./options.ts";
import { choices } from "./settings.ts";

const lists = [
  "accounts",
  "denied",
  "publicPaths",
  "protectedPaths",
  "separateBackends",
];
const numbers = ["port", "cookieLimit"];
const names = [
  "target",
  "audience",
  "ttl",
  "signInHost",
  ...numbers,
  ...lists,
  ...Object.keys(choices),
];

export function toFlag(name: string): string {
  return name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
}

type Flags = EmulatorOptions & { quiet?: boolean };

/** Returns the emulator's options, or what to print instead of starting it. The emulator itself checks the values. */
export function parseFlags(args: string[]): Flags | "help" | "version" {
  const { values } = parseArgs({
    args,
    options: {
      ...Object.fromEntries(
        names.map((name) => [toFlag(name), { type: "string" }]),
      ),
      quiet: { type: "boolean" },
      help: { type: "boolean", short: "h" },
      version: { type: "boolean", short: "v" },
    },
  });
  if (values.help) return "help";
  if (values.version) return "version";

  const options: Record<string, unknown> = {
    port: DEFAULT_PORT,
    quiet: values.quiet,
  };
  for (const name of names) {
    const text = (values as Record<string, unknown>)[toFlag(name)];
    if (typeof text === "string") options[name] = parseValue(name, text);
  }
  if (!options.target) throw new TypeError("`target` is required.");
  return options as unknown as Flags;
}

function parseValue(name: string, text: string): unknown {
  if (name === "ttl") return parseDuration(text);
  if (name === "audience") return text;
  if (lists.includes(name)) return text.split(",").map((item) => item.trim());
  return /^\d+$/.test(text) ? Number(text) : text;
}

function parseDuration(text: string): number {
  const match = /^(\d+(?:\.\d+)?)([smh]?)$/.exec(text);
  if (!match) {
    throw new TypeError("`ttl` must be a time such as 90, 90s, 5m or 1h.");
  }
  const unit = { m: 60_000, h: 3_600_000 }[match[2] as string] ?? 1000;
  return Number(match[1]) * unit;
}
