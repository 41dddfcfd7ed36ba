import type { IapStamp } from "@iap-session/core";

/** Adds the headers that the request lacks, until it aborts or the result is called. ky puts the request in its errors. */
export function addHeaders(request: Request, stamp: IapStamp): () => void {
  const added = stamp.headers.filter(([name]) => !request.headers.has(name));
  for (const [name, value] of added) request.headers.set(name, value);
  const remove = (): void => {
    for (const [name] of added.splice(0)) request.headers.delete(name);
  };
  // After a timeout, `shouldRetry` can come before fetch has ended. Only the token is worth a listener.
  if (added.some(([name]) => name.endsWith("Authorization")))
    request.signal.addEventListener("abort", remove);
  return remove;
}

/** The arguments for one call of fetch. */
export function fetchArguments(
  request: Request,
  init: RequestInit | undefined,
  { credentials }: IapStamp,
  isReplay: boolean,
): [Request, RequestInit | undefined] {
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
