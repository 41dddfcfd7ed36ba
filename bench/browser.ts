import { once } from "node:events";
import { createServer, type RequestListener } from "node:http";
import type { AddressInfo } from "node:net";
import { build } from "esbuild";
import type { Browser } from "playwright-core";
import { launchChromium } from "../test/support/chromium.ts";
import { setup as findChromium } from "../test/support/find-chromium.ts";

export async function serve(
  handler: RequestListener,
): Promise<{ url: string; close(): void }> {
  const server = createServer(handler);
  await once(server.listen(0, "127.0.0.1"), "listening");
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    close() {
      server.close();
      server.closeAllConnections();
    },
  };
}

/** Runs `measure` with Chromium, and with the URL of an app whose /page runs this folder's `script`. */
export async function withPage<Result>(
  script: string,
  measure: (browser: Browser, target: string) => Promise<Result>,
): Promise<Result> {
  const { outputFiles } = await build({
    entryPoints: [`${import.meta.dirname}/${script}`],
    bundle: true,
    write: false,
    tsconfigRaw: {},
  });
  const page = `<!doctype html><link rel="icon" href="data:,"><button>Go</button><script>${outputFiles[0]?.text}</script>`;
  const app = await serve((request, response) => {
    response.writeHead(200, {
      "content-type": "text/html",
      "access-control-allow-origin": request.headers.origin ?? "null",
      "access-control-allow-credentials": "true",
    });
    response.end(request.url?.startsWith("/page") ? page : "");
  });
  findChromium();
  const browser: Browser = await launchChromium();
  console.log(`\nChromium ${browser.version()}`);
  try {
    return await measure(browser, app.url);
  } finally {
    await browser.close();
    app.close();
  }
}
