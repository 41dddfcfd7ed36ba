// Compares bodies by what they hold, whichever client sent them. Only requests that have waited, and those that
// might be one of them again, come here: a live request copies nothing for it.
import type { IapRequest } from "./contract.ts";

/** A request's body and pending query, kept past the send that uses the body up. */
export interface Content {
  body: unknown;
  query: string | undefined;
  /** The body, one character for each byte, once it has been asked for. `undefined` if it cannot be read. */
  text?: Promise<string | undefined>;
}

/** Keep the result for as long as the request lives: Node cancels the body of a Request when its clone is collected. */
export function contentOf(request: IapRequest): Content {
  try {
    const body = request.oneShot ? undefined : (request.body as Request);
    return { body: body?.clone?.() ?? body, query: request.query };
  } catch {
    return { body: undefined, query: undefined };
  }
}

/** Answers at once where it can. A body that cannot be read is like no other. */
export function haveSameBody(
  one: Content,
  other: Content,
): boolean | Promise<boolean> {
  if (one.body === undefined || other.body === undefined) return false;
  if (one.body === other.body) return true;
  if (typeof one.body === "string" && typeof other.body === "string")
    return false;
  return Promise.all([textOf(one), textOf(other)]).then(
    ([first, second]) => first !== undefined && first === second,
  );
}

function textOf(content: Content): Promise<string | undefined> {
  content.text ??= read(content.body).catch(() => undefined);
  return content.text;
}

async function read(body: unknown): Promise<string | undefined> {
  if ((body as ReadableStream | null)?.getReader) return undefined;
  const message = (body as Request | null)?.headers
    ? (body as Request)
    : new Response(body as BodyInit);
  const text = new TextDecoder("latin1").decode(await message.arrayBuffer());
  // `Response` turns a value that it does not know into text such as "[object Object]", which would match any other.
  if (text.startsWith("[object ")) return undefined;
  // A form gets a random boundary each time that it is encoded.
  const type = message.headers.get("content-type") ?? "";
  const boundary = /boundary=(.+)/.exec(type)?.[1];
  return boundary ? text.replaceAll(boundary, "") : text;
}
