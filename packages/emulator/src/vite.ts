import type { Plugin, ResolvedConfig } from "vite";
import { createCompanion, type IapEmulatorOptions } from "./vite/companion.ts";
import { isPartOfHotUpdate } from "./vite/hot-updates.ts";

export type { IapEmulatorOptions };

/**
 * Puts the emulator in front of `vite dev` and `vite preview`, which then print its URL. `e` and Enter expire the session.
 * It does nothing in a build, or under Vitest.
 *
 * @example
 * export default defineConfig({ plugins: [iapEmulator()] });
 */
export function iapEmulator(options: IapEmulatorOptions = {}): Plugin {
  return {
    name: "iap-emulator",
    apply: "serve",

    configureServer(server) {
      const { config, httpServer, listen } = server;
      if (isVitest(config)) return;
      if (!httpServer) {
        config.logger.warnOnce(
          "iapEmulator() cannot run in Vite's middleware mode. Use: npx @iap-session/emulator --target <your server's URL>",
        );
        return;
      }
      const companion = createCompanion(server, httpServer, "server", options);
      // The emulator starts in listen(), and not now: in a restart, this hook runs while the old emulator still has its port.
      server.listen = async (port, isRestart) => {
        const moved = await companion.start((visit) =>
          isPartOfHotUpdate(visit, server),
        );
        if (isRestart && moved) companion.printUrl();
        const listening = await listen(port, isRestart).catch(async (error) => {
          await companion.stop();
          throw error;
        });
        // Vite's own command calls printUrls() as soon as this returns. Astro prints its own banner, and never does.
        if (!isRestart) setImmediate(companion.printUrlOnce);
        return listening;
      };
    },

    async configurePreviewServer(server) {
      const { close, httpServer } = server;
      const companion = createCompanion(server, httpServer, "preview", options);
      // The emulator usually stops on the server's `close` event, but a server that failed to listen never emits that.
      server.close = () => companion.stop().then(close);
      await companion.start();
    },
  };
}

/** Looks for Vitest's plug-ins. `process.env.VITEST` would also be set in a real dev server that a test starts. */
function isVitest({ plugins }: ResolvedConfig): boolean {
  return plugins.some(({ name }) => /^vitest(:|$)/.test(name));
}
