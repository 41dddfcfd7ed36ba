import { Agent, type IncomingMessage, type ServerResponse } from "node:http";
import type { Socket } from "node:net";
import { createProxyServer } from "httpxy";
import type { Admission } from "./gate.ts";

/** Passes admitted requests on to the app, with their Host header unchanged. */
export interface Forwarder {
  request(request: IncomingMessage, response: ServerResponse): void;
  upgrade(request: IncomingMessage, socket: Socket, head: Buffer): void;
  close(): void;
}

export function targetDownMessage(target: URL): string {
  return `Nothing answers at ${target.origin}. Start your app there, or correct the target.`;
}

/** As IAP does: the app learns the account, and no client can claim one. */
export function identify(
  { headers }: IncomingMessage,
  { account, credential }: Admission,
): void {
  for (const name of Object.keys(headers)) {
    if (name.startsWith("x-goog-") || name === credential) delete headers[name];
  }
  if (account) {
    headers["x-goog-authenticated-user-email"] =
      `accounts.google.com:${account}`;
  }
}

export function createForwarder(target: URL): Forwarder {
  const agent =
    target.protocol === "http:" ? new Agent({ keepAlive: true }) : undefined;
  // A dev server's certificate is usually self-signed.
  const proxy = createProxyServer({ target, agent, secure: false });

  return {
    request(request, response) {
      proxy.web(request, response).catch((error: NodeJS.ErrnoException) => {
        // An app that drops the connection should look like that to the browser.
        if (response.headersSent || error.code === "ECONNRESET") {
          response.destroy();
          return;
        }
        response.writeHead(502, { "content-type": "text/plain" });
        response.end(`IAP emulator: ${targetDownMessage(target)}`);
      });
    },
    upgrade(request, socket, head) {
      proxy.ws(request, socket, {}, head).catch(() => socket.destroy());
    },
    close: () => agent?.destroy(),
  };
}
