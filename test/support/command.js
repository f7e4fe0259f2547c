import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { afterAll } from "vitest";

export const COMMAND = fileURLToPath(new URL("../../dist/cli.cjs", import.meta.url));

/** A folder that lasts as long as the test file, and a way to run the built command in it. */
export function workplace() {
  const folder = mkdtempSync(join(tmpdir(), "intbasis-"));
  afterAll(() => rmSync(folder, { recursive: true }));
  const options = { encoding: "utf8", cwd: folder, maxBuffer: 1 << 28 };
  return {
    folder,
    run: (words, input = "") => spawnSync(process.execPath, [COMMAND, ...words], { ...options, input }),
  };
}
