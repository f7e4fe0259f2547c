// Builds dist/: the library, the command and, unless --quick is given, the type declarations.
import { execFileSync } from "node:child_process";
import { chmodSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";

process.chdir(fileURLToPath(new URL("..", import.meta.url)));
const { version } = JSON.parse(readFileSync("package.json", "utf8"));
const common = { bundle: true, format: "esm", target: "es2022", logLevel: "warning" };

await build({ ...common, entryPoints: ["src/index.ts"], outfile: "dist/index.js", platform: "neutral" });

/**
 * Makes the bundle `require` Node's modules. An `import` of node:fs loads its streams and promises too, and commander
 * asks for node:child_process, which only external subcommands use. Each costs more than a small curve does.
 */
const leanBuiltins = {
  name: "lean-builtins",
  setup(bundler) {
    bundler.onResolve({ filter: /^node:/ }, ({ path, namespace }) =>
      namespace === "builtin" ? { path, external: true } : { path, namespace: "builtin" },
    );
    bundler.onLoad({ filter: /^node:/, namespace: "builtin" }, ({ path }) => ({
      contents:
        path === "node:child_process"
          ? `module.exports = new Proxy({}, { get: (_, name) => require("${path}")[name] });`
          : `module.exports = require("${path}");`,
    }));
  },
};

await build({
  ...common,
  entryPoints: ["src/cli/main.ts"],
  outfile: "dist/cli.js",
  platform: "node",
  plugins: [leanBuiltins],
  // Less text starts sooner. Names stay, for the stack trace in the report of a bug.
  minifyWhitespace: true,
  lineLimit: 200,
  define: { VERSION: JSON.stringify(version) },
  banner: {
    js: [
      "#!/usr/bin/env node",
      `/*! This file includes commander.\n\n${readFileSync("node_modules/commander/LICENSE", "utf8")}*/`,
      'import { createRequire } from "node:module";',
      "const require = createRequire(import.meta.url);",
    ].join("\n"),
  },
});
chmodSync("dist/cli.js", 0o755);

if (!process.argv.includes("--quick")) {
  const compiler = createRequire(import.meta.url).resolve("typescript/bin/tsc");
  const options = ["--declaration", "--emitDeclarationOnly", "--outDir", "dist/types"];
  execFileSync(process.execPath, [compiler, ...options], { stdio: "inherit" });
}
