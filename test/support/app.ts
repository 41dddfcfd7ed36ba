import { buffer } from "node:stream/consumers";
import { WebSocketServer } from "ws";
import { listen } from "./server.ts";

/**
 * The app behind the proxy. It records what reaches it. `routes` maps a path, or `*`, to a handler;
 * by default a path answers with its own name, and these query parameters script the rest:
 * `status`, `redirect`, and `drop` to cut the connection.
 */
export async function startApp() {
  const received = [];
  const routes = {};
  const settings = { cors: (_path) => true };

  const http = await listen(async (request, response) => {
    const { method, headers } = request;
    const { pathname: path, searchParams: query } = new URL(
      request.url,
      "http://app",
    );
    const body = await buffer(request).catch(() => undefined);
    if (!body) return;
    received.push({ method, path, query, headers, body });

    if (headers.origin && settings.cors(path)) {
      response.setHeader("access-control-allow-origin", headers.origin);
      response.setHeader("access-control-allow-credentials", "true");
      response.setHeader("access-control-allow-methods", "PUT, PATCH, DELETE");
      response.setHeader(
        "access-control-allow-headers",
        headers["access-control-request-headers"] ?? "",
      );
    }
    const route = routes[path] ?? routes["*"];
    if (method === "OPTIONS") response.writeHead(204).end();
    else if (route) route(request, response);
    else if (query.has("drop")) response.destroy();
    else if (query.has("redirect")) {
      response
        .writeHead(Number(query.get("status") ?? 303), {
          location: query.get("redirect"),
        })
        .end();
    } else {
      response
        .writeHead(Number(query.get("status") ?? 200), {
          "content-type": "text/plain",
        })
        .end(path);
    }
  });

  const sockets = new WebSocketServer({ server: http.server });
  sockets.on("connection", (socket) => socket.send("hello"));

  return {
    url: http.url,
    port: http.port,
    routes,
    settings,
    received,
    sockets,
    hits: (path) =>
      received.filter((hit) => hit.path === path && hit.method !== "OPTIONS"),
    close() {
      for (const socket of sockets.clients) socket.terminate();
      http.close();
    },
  };
}
