import { readFileSync } from "node:fs";

/** The code of the snippet in a page of the manual whose first line is the comment `name`. */
export function recipe(name, page) {
  const titles = [`// ${name}`, `<!-- ${name} -->`, `{# ${name} #}`];
  const snippets = readFileSync(page, "utf8").matchAll(
    /^```\w+\n(.*?)\n(.*?)^```/gms,
  );
  for (const [, title, code] of snippets) {
    if (titles.includes(title)) return code;
  }
  throw new Error(`${page} has no snippet named ${name}.`);
}
