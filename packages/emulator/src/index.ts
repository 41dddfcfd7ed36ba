export type { Emulator, EmulatorOptions, RequestRecord } from "./emulator.ts";
export { startEmulator } from "./emulator.ts";
export type { EmulatorSettings } from "./settings.ts";
