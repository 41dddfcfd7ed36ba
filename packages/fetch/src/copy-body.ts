// The axios and xhr packages build this file in too, so it must import nothing.

/**
 * Copies a body that the app can still change while its request waits: bytes, FormData or URLSearchParams. Any other
 * value is returned as it is.
 */
export function copyBody<Body>(body: Body): Body {
  if (typeof body !== "object" || !body) return body;
  if (ArrayBuffer.isView(body)) return copyView(body) as Body;
  // By name, because a body from another frame is no instance of this one's classes.
  const kind =
    (body as { [Symbol.toStringTag]?: string })[Symbol.toStringTag] ??
    body.constructor?.name;
  if (kind === "ArrayBuffer")
    return copyBuffer(body as unknown as ArrayBuffer) as Body;
  // The FormData of React Native, and that of the form-data package, cannot list their entries.
  if (!(Symbol.iterator in body)) return body;
  const entries = body as unknown as FormData & URLSearchParams;
  if (kind === "URLSearchParams") return new URLSearchParams(entries) as Body;
  return kind === "FormData" ? (copyForm(entries) as Body) : body;
}

function copyBuffer(buffer: ArrayBuffer): ArrayBuffer {
  // A detached buffer counts as empty, and cannot be read.
  return buffer.byteLength ? buffer.slice(0) : buffer;
}

function copyView(view: ArrayBufferView): ArrayBufferView {
  if (!view.buffer.byteLength) return view;
  // A Node Buffer must stay one for axios, and its own slice() would share the memory.
  if ("readUInt8" in view) return Uint8Array.prototype.slice.call(view);
  return new Uint8Array(view.buffer, view.byteOffset, view.byteLength).slice();
}

function copyForm(form: FormData): FormData {
  // A client from a package such as undici knows only that package's class.
  const Form =
    form instanceof FormData ? FormData : (form as object).constructor;
  const copy = new (Form as typeof FormData)();
  for (const [name, value] of form) copy.append(name, value);
  return copy;
}
