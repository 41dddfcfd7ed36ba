import { once } from "node:events";
import { mkdir, mkdtemp, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createLogger, createServer, preview } from "vite";
import { expect, onTestFinished, test } from "vitest";
import { WebSocket } from "ws";
import { freePort, listen } from "../../../test/support/server.ts";
import { iapEmulator } from "../src/vite.ts";
import { selfSigned } from "./tls.ts";

async function configure(options, server = {}) {
  const root = await mkdtemp(join(tmpdir(), "iap-vite-"));
  onTestFinished(() => rm(root, { recursive: true, maxRetries: 3 }));
  await mkdir(join(root, "dist"));
  for (const folder of [".", "dist"]) {
    await writeFile(join(root, folder, "index.html"), "The app");
  }
  const lines = [];
  const log = (line) => lines.push(line);
  const address = { host: "127.0.0.1", port: await freePort(), ...server };
  const config = {
    root,
    configFile: false,
    server: address,
    preview: address,
    customLogger: { ...createLogger(), info: log, warnOnce: log },
    plugins: [iapEmulator({ publicPaths: ["/"], ...options })],
  };
  return { config, lines };
}

async function dev(config) {
  const server = await createServer(config);
  onTestFinished(() => server.close());
  return server.listen();
}

async function start(serve, options, server?) {
  const { config, lines } = await configure(options, server);
  const vite = await serve(config);
  onTestFinished(() => vite.close());
  vite.printUrls();
  return { vite, url: new URL(/IAP: +(\S+)/.exec(lines.join("\n"))[1]) };
}

const both = [
  ["dev", dev],
  ["preview", preview],
];

test.each(both)(
  "%s: it is up as soon as Vite is, and stops with it",
  async (_, serve) => {
    const { vite, url } = await start(serve, { port: 0 });
    expect(await (await fetch(url)).text()).toContain("The app");
    expect((await fetch(`${url}a`, { method: "POST" })).status).toBe(401);
    await vite.close();
    await expect(fetch(url)).rejects.toThrow();
  },
);

test.each(both)(
  "%s: it gives up its port if Vite cannot listen",
  async (_, serve) => {
    const other = await listen();
    onTestFinished(other.close);
    const port = await freePort();
    await expect(
      start(serve, { port }, { port: other.port, strictPort: true }),
    ).rejects.toThrow("already in use");
    expect((await start(serve, { port })).url.port).toBe(String(port));
  },
);

test.each(both)("%s: a mistake stops Vite with its cause", async (_, serve) => {
  const other = await listen();
  onTestFinished(other.close);
  const port = await freePort();
  for (const [message, options, server] of [
    ["`signIn` must be", { signIn: "quiet" }],
    ["takes no `target`", { target: other.url }],
    [`Port ${other.port} is in use`, { port: other.port }],
    ["a `port` of its own", { port }, { port }],
    [
      "a `port` of its own",
      { port },
      { proxy: { "/api": `http://localhost:${port}` } },
    ],
  ]) {
    await expect(start(serve, options, server)).rejects.toThrow(message);
  }
});

test("with no session, Vite's client can connect, and the app's WebSocket cannot", async () => {
  const { url } = await start(dev, { port: 0, publicPaths: [] });
  const [message] = await once(new WebSocket(url, "vite-hmr"), "message");
  expect(JSON.parse(message).type).toBe("connected");
  const [error] = await once(new WebSocket(url), "error");
  expect(error.message).toContain("302");
});

test("it reaches a Vite that uses TLS", async () => {
  const { url } = await start(dev, { port: 0 }, { https: selfSigned() });
  expect(await (await fetch(url)).text()).toContain("The app");
});

test("by default it takes a port from 8080 on that is free, and no backend's", async () => {
  const proxy = { "/api": { target: "http://localhost:8080" } };
  const first = Number((await start(dev, {}, { proxy })).url.port);
  const second = Number((await start(dev, {}, { proxy })).url.port);
  expect(first).not.toBe(second);
  for (const port of [first, second]) {
    expect(port).toBeGreaterThan(8080);
    expect(port).toBeLessThan(8100);
  }
});

test.each([
  ["calls printUrls(), as Vite's command does", true],
  ["prints its own banner, as Astro does", false],
])("the URL is printed once under a host that %s", async (_, prints) => {
  const { config, lines } = await configure({ port: 0 });
  const vite = await dev(config);
  if (prints) vite.printUrls();
  const urls = () => [...lines.join("\n").matchAll(/IAP: +(\S+)/g)];
  await expect.poll(urls).not.toEqual([]);
  expect(await (await fetch(urls()[0][1])).text()).toContain("The app");
  expect(urls()).toHaveLength(1);
});

test("in middleware mode it points to the command", async () => {
  const { config, lines } = await configure(
    {},
    { middlewareMode: true, ws: false },
  );
  await (await createServer(config)).close();
  expect(lines.join()).toContain("npx @iap-session/emulator --target");
});
