import type { IapStamp } from "@iap-session/core";

/** Returns the arguments for one call of fetch. ky keeps a spare of `request`, so it may be changed. */
export function applyStamp(
  request: Request,
  init: RequestInit | undefined,
  { headers, credentials }: IapStamp,
  isReplay: boolean,
): [Request, RequestInit | undefined] {
  for (const [name, value] of headers) {
    if (!request.headers.has(name)) request.headers.set(name, value);
  }
  // ky 2.2 reads the `body` property of a request that it retries. WebKit can then no longer
  // send a form with a file in it, though it can send a clone.
  const needsClone =
    isReplay && request.headers.get("content-type")?.startsWith("multipart/");
  if (!credentials && !needsClone) return [request, init];

  // Any init resets the referrer, and on Node a clone can lose its signal.
  const { referrer, referrerPolicy, signal } = request;
  return [
    needsClone ? request.clone() : request,
    {
      ...init,
      credentials: credentials ?? request.credentials,
      referrer,
      referrerPolicy,
      signal,
    },
  ];
}
