import { once } from "node:events";
import { createServer } from "node:http";

export async function listen(handler?) {
  const server = createServer({ maxHeaderSize: 65_536 }, handler);
  await once(server.listen(0, "127.0.0.1"), "listening");
  const { port } = server.address();
  return {
    server,
    port,
    url: `http://127.0.0.1:${port}`,
    close() {
      server.close();
      server.closeAllConnections();
    },
  };
}

export async function freePort() {
  const { port, close } = await listen();
  close();
  return port;
}
