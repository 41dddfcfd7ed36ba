export type { IapSessionErrorCode } from "./error.ts";
export { IapSessionError, isIapSessionError } from "./error.ts";
export type { IapSessionState } from "./machine/status.ts";
export type { IapSessionOptions } from "./options.ts";
export type { IapExtraPromptTexts, IapPromptTexts } from "./prompt-texts.ts";
export type { IapAnswer } from "./proxy/verdict.ts";
export type {
  IapExchange,
  IapRequest,
  IapStamp,
} from "./request/contract.ts";
export type { FullIapSession, IapSession } from "./session.ts";
export { createIapSession } from "./session.ts";
export type { IapSessionEvent } from "./session-event.ts";
