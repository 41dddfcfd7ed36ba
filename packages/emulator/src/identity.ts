import { createHash } from "node:crypto";

const NAMESPACE = "accounts.google.com:";

/** An account as IAP names it. The ID is derived from the address, so that it outlasts a restart. */
export function identityOf(account: string): { email: string; sub: string } {
  const id = createHash("sha256").update(account).digest().readBigUInt64BE();
  return { email: `${NAMESPACE}${account}`, sub: `${NAMESPACE}${id}` };
}

/** The organisation's domain. Personal accounts and service accounts have none. */
export function hostedDomain(account: string): string | undefined {
  const domain = /@([^@]+)$/.exec(account)?.[1]?.toLowerCase();
  return /^(gmail|googlemail|.+\.gserviceaccount)\.com$/.test(domain ?? "")
    ? undefined
    : domain;
}
