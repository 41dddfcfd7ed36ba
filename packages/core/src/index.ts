export type {
  IapAnswer,
  IapExchange,
  IapRequest,
  IapStamp,
} from "./contract.ts";
export type { IapSessionErrorCode } from "./error.ts";
export { IapSessionError, isIapSessionError } from "./error.ts";
export type { IapSessionState } from "./machine.ts";
export type { IapPromptTexts, IapSessionOptions } from "./options.ts";
export type { IapSession } from "./session.ts";
export { createIapSession } from "./session.ts";
