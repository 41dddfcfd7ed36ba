import { readFileSync } from "node:fs";

/** The code of the snippet in docs/recipes.md whose first line names `file`. */
export function recipe(file) {
  const [, rest] = readFileSync("docs/recipes.md", "utf8").split(
    `\n// ${file}\n`,
  );
  if (!rest) throw new Error(`docs/recipes.md has no snippet named ${file}.`);
  return rest.slice(0, rest.indexOf("```"));
}
