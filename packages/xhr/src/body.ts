import { copyBody } from "../../fetch/src/copy-body.ts";

export type Body = Document | XMLHttpRequestBodyInit | null | undefined;

/**
 * Converts a body as `send()` does, errors included, and copies one that the app can still change.
 * Bodies are told apart by their members, because a body from another frame is no instance of this one's classes.
 */
export function convertBody(body: Body): Body {
  if (body == null) return body;
  if (typeof body !== "object") return `${body}`;
  if ("byteLength" in body && ("slice" in body || ArrayBuffer.isView(body))) {
    const buffer = ArrayBuffer.isView(body) ? body.buffer : body;
    // send() throws on a shared or resizable buffer, but would accept our copy of it. The Blob constructor throws that error for us.
    if ("growable" in buffer || (buffer as { resizable?: boolean }).resizable)
      new Blob([body]);
    return copyBody(body);
  }
  if ("slice" in body && "size" in body) return body;
  if ("cloneNode" in body) return body.cloneNode(true) as Document;
  const copy = copyBody(body);
  return copy === body ? `${body}` : copy;
}
