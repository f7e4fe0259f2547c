import { defineConfig } from "vite";

// Relative addresses let the built page lie in any folder of any host.
export default defineConfig({ base: "./", worker: { format: "es" }, build: { assetsInlineLimit: 0 } });
