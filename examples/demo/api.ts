import { json } from "node:stream/consumers";
import type { Connect } from "vite";
import type { Note, StoredNote } from "./src/note.ts";
import type { Verify } from "./verify.ts";

/** The app behind the proxy. It verifies IAP's signed header, and knows nothing of sessions. */
export function createApi(verify: Verify): Connect.NextHandleFunction {
  const notes: StoredNote[] = [
    { title: "Renew the TLS certificate", text: "It runs out on the 14th." },
    { title: "Quarterly access review", text: "Two accounts left to check." },
  ];
  let commits = 0;

  return async (request, response, next) => {
    if (!request.url?.startsWith("/api/")) return next();
    const reply = (status: number, body: unknown): void => {
      response.writeHead(status, { "content-type": "application/json" });
      response.end(JSON.stringify(body));
    };
    const email = await verify(request).catch(() => undefined);
    if (!email) return reply(403, { error: "No valid assertion from IAP." });

    switch (`${request.method} ${request.url.split("?")[0]}`) {
      case "GET /api/time":
        return reply(200, { time: Date.now(), email });
      case "GET /api/notes":
        return reply(200, notes);
      case "POST /api/notes": {
        const note = (await json(request).catch(() => null)) as Note | null;
        if (typeof note?.title !== "string" || typeof note.text !== "string") {
          return reply(400, { error: "A note needs a title and a text." });
        }
        // Every write that arrives is committed, so one that was sent twice would show twice.
        const { title, text, client, saveId } = note;
        notes.unshift({
          title,
          text,
          ...(typeof client === "string" && { client }),
          ...(typeof saveId === "string" && { saveId }),
          commit: ++commits,
        });
        return reply(201, notes[0]);
      }
      default:
        next();
    }
  };
}
