import type { AddressInfo } from "node:net";
import { startEmulator } from "@iap-session/emulator";
import { build, type Connect, preview } from "vite";
import { createApi } from "./api.ts";
import { createVerifier } from "./verify.ts";

const audience = "/projects/123456789/apps/team-notes";
/** Made last, because it needs the emulator's URL, and the emulator needs the app's. */
let api: Connect.NextHandleFunction | undefined;

const config = { root: import.meta.dirname, logLevel: "warn" } as const;
await build(config);
const app = await preview({
  ...config,
  preview: { host: "127.0.0.1", port: 0 },
  plugins: [
    {
      name: "api",
      configurePreviewServer(server) {
        server.middlewares.use((request, response, next) =>
          api ? api(request, response, next) : next(),
        );
      },
    },
  ],
});

const target = `http://127.0.0.1:${(app.httpServer.address() as AddressInfo).port}`;
const { PORT } = process.env;
const iap = await (PORT
  ? startEmulator({ target, audience, port: Number(PORT) })
  : startEmulator({ target, audience, port: 8080 }).catch(() =>
      startEmulator({ target, audience }),
    ));
api = createApi(
  createVerifier(`${iap.url}/_iap_emulator/public_key-jwk`, audience),
);

console.log(`\nThe demo runs behind the IAP emulator. Open ${iap.url}\n`);
