// Compiles kernels/ to WebAssembly, and writes it as a TypeScript constant so that bundles carry it along.
import { writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import asc from "assemblyscript/asc";
import binaryen from "assemblyscript/binaryen";

const root = fileURLToPath(new URL("..", import.meta.url));
const flags = ["--enable", "simd", "--runtime", "stub", "--noAssert", "--optimizeLevel", "3", "--shrinkLevel", "1"];
const INLINED_SIZE = 70;

// The helpers on vectors must be inlined. The loops that call them stay apart, so that hosts optimize them sooner.
const inlining = {
  afterCompile(module) {
    binaryen.setAlwaysInlineMaxSize(INLINED_SIZE);
    binaryen.setOneCallerInlineMaxSize(0);
    module.runPasses(["inlining"]);
  },
};

let binary;
const { error, stderr } = await asc.main(
  ["kernels/index.ts", "--baseDir", root, "--outFile", "kernels.wasm", ...flags],
  {
    transforms: [inlining],
    writeFile: (_, contents) => void (binary = contents),
  },
);
if (error) throw new Error(stderr.toString());

writeFileSync(
  `${root}/src/algebra/word/binary.generated.ts`,
  `// Written by scripts/build-kernels.js.\nexport const KERNELS: string = "${Buffer.from(binary).toString("base64")}";\n`,
);
