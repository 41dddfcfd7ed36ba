import { AxiosHeaders } from "axios";

export function toHeaders(source: unknown): Headers {
  const headers = new Headers();
  const entries = AxiosHeaders.from(source as AxiosHeaders).toJSON(true);
  for (const [name, value] of Object.entries(entries)) {
    try {
      headers.set(name, String(value));
    } catch {
      // axios lets through values that Headers refuses, and they must not fail the request.
    }
  }
  return headers;
}
