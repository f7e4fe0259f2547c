import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { fileURLToPath } from "node:url";
import { chromium } from "playwright-core";
import { build, preview } from "vite";

const QUIET = ["--disable-quic", "--disable-background-networking", "--disable-component-update", "--disable-sync"];

/** Builds the playground into a folder, serves it on this machine, and starts Chromium. */
export async function openPlayground(outDir) {
  const root = fileURLToPath(new URL("../../web", import.meta.url));
  const settings = { root, logLevel: "error", build: { outDir, emptyOutDir: true } };
  await build(settings);
  const server = await preview({ ...settings, preview: { host: "127.0.0.1", port: 0 } });
  const candidates = process.env.PATH.split(delimiter).map((folder) => join(folder, "chromium"));
  const browser = await chromium.launch({
    executablePath: process.env.CHROMIUM ?? candidates.find(existsSync),
    args: QUIET,
  });
  return {
    browser,
    address: server.resolvedUrls.local[0],
    close: () => Promise.all([browser.close(), server.close()]),
  };
}
