export type { Emulator } from "./emulator.ts";
export { startEmulator } from "./emulator.ts";
export type { EmulatorOptions, RequestRecord } from "./options.ts";
export type { EmulatorExtraSettings, EmulatorSettings } from "./settings.ts";
