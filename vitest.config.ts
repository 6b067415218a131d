import { defineConfig } from "vitest/config";

// `unit` needs only Node. `system` needs the Debian packages that .ci/run installs, and fetches Bun and Deno from npm.
export default defineConfig({
  test: {
    projects: [
      { test: { name: "unit", include: ["test/*.test.ts"], testTimeout: 120_000, hookTimeout: 120_000 } },
      {
        test: {
          name: "system",
          include: ["test/system/*.test.ts"],
          testTimeout: 600_000,
          hookTimeout: 600_000,
          expect: { poll: { timeout: 20_000 } },
          // Packing rebuilds dist, which the other files run.
          fileParallelism: false,
        },
      },
    ],
  },
});
