import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { parentPort } from "node:worker_threads";

const server = createServer((_, response) => {
  response.setHeader("content-type", "application/json");
  response.end('{"items":[1,2,3]}');
}).listen(0, "127.0.0.1", () => {
  parentPort?.postMessage(
    `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
  );
});
