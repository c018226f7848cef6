import { defineConfig } from "@playwright/test";

const PORT = 8471;

export default defineConfig({
  outputDir: "../../test-results",
  forbidOnly: true,
  fullyParallel: true,
  workers: 2,
  timeout: 90_000,
  expect: { timeout: 15_000 },
  reporter: "list",
  projects: [{ name: "tests" }, { name: "bench", testMatch: "*.bench.js" }],
  use: {
    baseURL: `http://127.0.0.1:${PORT}/`,
    viewport: { width: 1366, height: 768 },
    launchOptions: { executablePath: process.env.CHROMIUM, args: ["--disable-background-networking"] },
  },
  webServer: { command: `sirv dist --host 127.0.0.1 --port ${PORT} --quiet`, cwd: "../..", port: PORT },
});
