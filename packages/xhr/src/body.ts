export type Body = Document | XMLHttpRequestBodyInit | null | undefined;

/**
 * Copies a body that the app can still change while the request waits.
 * By shape, because a body from another frame is no instance of this one's classes.
 */
export function copyBody(body: Body): Body {
  if (typeof body !== "object" || !body) return body;
  if (ArrayBuffer.isView(body)) {
    const { buffer, byteOffset, byteLength } = body;
    return new Uint8Array(buffer, byteOffset, byteLength).slice();
  }
  if ("byteLength" in body) return body.slice(0);
  if ("cloneNode" in body) return body.cloneNode(true) as Document;
  if ("getAll" in body) {
    // FormData or URLSearchParams.
    const copy = new (body.constructor as typeof FormData)();
    for (const [name, value] of body) copy.append(name, value);
    return copy;
  }
  return "size" in body ? body : String(body);
}
