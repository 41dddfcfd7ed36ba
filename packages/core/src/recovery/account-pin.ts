import type { Warn } from "../diagnostics.ts";
import {
  otherAccountError,
  UNKNOWN_ACCOUNT_HINT,
  unknownAccountError,
} from "../error.ts";
import type { Prober } from "../proxy/prober.ts";
import type { Rules, SessionRules } from "./rules.ts";

/** Does the work of `pinIdentity`, be that this session's option or a sibling's. */
export interface AccountPin {
  isOn(): boolean;
  /** Whether this session or a sibling has found that the last sign-in was to another account. */
  isOtherAccount(): boolean;
  /** The app answered a request, so the account may be readable now if it was not before. */
  noteAnswer(): void;
  /** Whether the pinned account is signed in. Always `false` if the last sign-in was to another, which only a new sign-in undoes. */
  isBack(): Promise<boolean>;
  /** Rejects if another account has signed in. If the account cannot be read and `canAskAgain`, a probe decides `expired`. */
  verify(canAskAgain: boolean): Promise<{ expired: boolean }>;
  /** Whether the last sign-in could not be verified, though another try might. */
  isUnverified(): boolean;
  /** Throws if the last sign-in could not be verified. */
  guardWrite(): void;
}

export function createAccountPin(
  own: SessionRules,
  { rules, prober, warn }: { rules: Rules; prober: Prober; warn: Warn },
): AccountPin {
  let verified = true;

  const isOn = (): boolean => rules.pinning().length > 0;
  const isKnown = (): boolean =>
    isOn() && rules.pinning().every(({ account }) => account);
  const isOtherAccount = (): boolean =>
    rules.pinning().some(({ isDisplaced }) => isDisplaced);
  const isPinned = (signedIn: string | undefined): boolean =>
    rules.pinning().every(({ account }) => account === signedIn);

  async function learn(): Promise<void> {
    const account = await prober.account();
    own.account ??= account;
  }
  /** The account is read at once. If that fails, it is read once more when the app first answers a request. */
  let firstTry = own.pinsAccount ? learn() : undefined;

  return {
    isOn,
    isOtherAccount,
    noteAnswer() {
      firstTry?.then(() => (own.account ? undefined : learn()));
      firstTry = undefined;
    },
    isBack: async () =>
      !isOtherAccount() && isKnown() && isPinned(await prober.account()),
    async verify(canAskAgain) {
      const account = await prober.account();
      verified = !!account && isKnown();
      for (const each of rules.pinning()) {
        if (verified) each.isDisplaced = each.account !== account;
        each.account ??= account;
      }
      if (!account && canAskAgain) {
        // IAP may also refuse to name the account of a live session, so only a probe can tell.
        const finding = await prober.check(prober.takeNumber(), "signing-in");
        if (finding === "expired") return { expired: true };
      }
      if (isOtherAccount()) throw otherAccountError();
      if (!verified) warn(UNKNOWN_ACCOUNT_HINT);
      return { expired: false };
    },
    isUnverified: () => !verified && isKnown(),
    guardWrite() {
      if (!verified && isOn()) throw unknownAccountError();
    },
  };
}
