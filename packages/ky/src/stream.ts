import type { Options } from "ky";

/**
 * Returns a request to send in place of this one, or `undefined` if its body is a stream.
 * The body of a Request that the app made looks like a stream whatever it was made from.
 */
export function unlessStreamed(
  request: Request,
  { body, json, searchParams }: Options,
): Request | undefined {
  if (json !== undefined) return request;
  if (body) {
    const streamed =
      typeof body === "object" &&
      ("getReader" in body || Symbol.asyncIterator in body);
    return streamed ? undefined : request;
  }
  // Not `request.body`: once that is read, WebKit can no longer send a form with a file in it.
  if (/^(GET|HEAD)$/.test(request.method)) return request;
  // To add search parameters, ky has made a stream of any body, and it is better buffered than lost.
  if (searchParams) return request;

  const { method, mode, headers, referrer, referrerPolicy } = request;
  try {
    // The Fetch standard refuses this mode for a stream, and otherwise moves the body over.
    const moved = new Request(request, { method: "POST", mode: "no-cors" });
    const init = { method, mode, headers, referrer, referrerPolicy };
    return new Request(moved, { ...init, signal: request.signal });
  } catch {
    return undefined;
  }
}
