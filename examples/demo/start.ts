import type { AddressInfo } from "node:net";
import { startEmulator } from "@iap-session/emulator";
import { build, preview } from "vite";
import { createApi } from "./api.ts";

const config = { root: import.meta.dirname, logLevel: "warn" } as const;
await build(config);
const app = await preview({
  ...config,
  preview: { host: "127.0.0.1", port: 0 },
  plugins: [
    {
      name: "api",
      configurePreviewServer(server) {
        server.middlewares.use(createApi());
      },
    },
  ],
});

const target = `http://127.0.0.1:${(app.httpServer.address() as AddressInfo).port}`;
const { PORT } = process.env;
const iap = await (PORT
  ? startEmulator({ target, port: Number(PORT) })
  : startEmulator({ target, port: 8080 }).catch(() =>
      startEmulator({ target }),
    ));

console.log(`\nThe demo runs behind the IAP emulator. Open ${iap.url}\n`);
