import http, { type IncomingMessage, type ServerResponse } from "node:http";
import https from "node:https";
import type { Socket } from "node:net";

/** Passes admitted requests on to the app, with their Host header unchanged. */
export interface Forwarder {
  request(request: IncomingMessage, response: ServerResponse): void;
  upgrade(request: IncomingMessage, socket: Socket, head: Buffer): void;
  close(): void;
}

export function targetDownMessage(target: URL): string {
  return `Nothing answers at ${target.origin}. Start your app there, or correct the target.`;
}

/**
 * Uses each connection once. The app may close an idle one just as it is reused. That looks the same as an app
 * that ran the request and then crashed, so the request could be neither answered nor safely sent again.
 */
function createAgent({ protocol }: URL): http.Agent {
  const { Agent } = protocol === "https:" ? https : http;
  // It still asks for keep-alive: an app told to close would cut off an upload that it has answered early.
  const agent = new Agent({ keepAlive: true });
  agent.keepSocketAlive = () => false;
  return agent;
}

export async function createForwarder(target: URL): Promise<Forwarder> {
  // httpxy is ESM only, and Node 21 to 22.11 cannot require() that.
  const { createProxyServer } = await import("httpxy");
  const agent = createAgent(target);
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
    close: () => agent.destroy(),
  };
}
