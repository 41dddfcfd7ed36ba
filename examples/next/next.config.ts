import type { NextConfig } from "next";

// Keeps the build from looking for upgrades on the network.
export default { experimental: { agentUpgrade: false } } satisfies NextConfig;
