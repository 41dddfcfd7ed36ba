import type { InternalAxiosRequestConfig as Config } from "axios";
import { copyBody } from "../../fetch/src/copy-body.ts";

/** The part of the form-data package that we use. axios turns objects into such forms on Node. */
interface NodeForm {
  _streams: unknown[];
  getBuffer(): Uint8Array;
  getHeaders(): Record<string, string>;
}

/**
 * Whether the body can be sent only once: a Node stream, a web stream, or a form of the form-data package that
 * holds one.
 */
export function isOneShot(data: unknown): boolean {
  if (typeof data !== "object" || !data) return false;
  if (isNodeForm(data)) {
    // A replay uses getBuffer(), which corrupts a part whose custom `header` begins with a line break.
    return data._streams.some(
      (part) =>
        isOneShot(part) ||
        (typeof part === "string" && part.startsWith("\r\n--")),
    );
  }
  return "pipe" in data || "getReader" in data || Symbol.asyncIterator in data;
}

/** Copies what the app can still change while the request waits. */
export function snapshot(data: unknown): unknown {
  if (!isNodeForm(data)) return copyBody(data);
  // Sending such a form empties its list of parts.
  return Object.create(data, { _streams: { value: [...data._streams] } });
}

/**
 * The body to send after a wait, given its snapshot. A form of the form-data package that has already been sent is
 * rebuilt as a buffer.
 */
export function bodyFrom(copy: unknown, { data, headers }: Config): unknown {
  if (!isNodeForm(copy)) return copy;
  if (data._streams.length === copy._streams.length) return data;
  headers.set(copy.getHeaders());
  return copy.getBuffer();
}

function isNodeForm(data: unknown): data is NodeForm {
  const form = data as Partial<NodeForm> | null | undefined;
  return !!form?.getBuffer && Array.isArray(form._streams);
}
