import type { Config } from "../config.ts";
import { callSafely } from "../diagnostics.ts";
import type { IapRequest } from "./contract.ts";

/** Whether a request that may have reached the app can be sent again. */
export function canReplay(
  request: IapRequest,
  url: string,
  config: Config,
): boolean {
  const method = request.method.toUpperCase();
  const { headers } = request;
  if (config.canReplay) {
    // Strict, so that the promise of an async function does not pass for a yes.
    return (
      callSafely(() => config.canReplay?.({ method, url, headers })) === true
    );
  }
  return (
    isRead(request) ||
    method === "PUT" ||
    method === "DELETE" ||
    !!headers.get("idempotency-key")
  );
}

export function isRead({ method }: IapRequest): boolean {
  return /^(GET|HEAD|OPTIONS|QUERY)$/i.test(method);
}
