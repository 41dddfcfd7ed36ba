import { readFile } from "node:fs/promises";
import { transform } from "esbuild";

/** As JavaScript, the first TypeScript snippet on a page of the manual that contains `text`. */
export async function snippet(page, text) {
  const blocks = (await readFile(page, "utf8")).matchAll(
    /^```ts\n(.*?)^```/gms,
  );
  const code = [...blocks]
    .map(([, body]) => body)
    .find((body) => body.includes(text));
  if (!code) throw new Error(`${page} has no snippet with ${text}.`);
  return (await transform(code, { loader: "ts" })).code;
}
