import js from "@eslint/js";
import globals from "globals";
import typescript from "typescript-eslint";

/** Each layer may import only from those after it. */
const LAYERS = ["host", "cli", "export", "api", "text", "geometry", "basis", "local", "curve", "algebra"];

const layering = LAYERS.slice(3).map((layer, index) => ({
  files: [`src/${layer}/**/*.ts`],
  rules: {
    "no-restricted-imports": [
      "error",
      {
        patterns: [
          { regex: `\\.\\./(${LAYERS.slice(0, index + 3).join("|")})/`, message: "Imports run down the layers." },
          { regex: "\\.\\./(index|engine)\\.js$", message: "Imports run down the layers." },
          { regex: "^node:", message: "The library runs in browsers too." },
        ],
      },
    ],
  },
}));

export default typescript.config(
  { ignores: ["dist", "web/dist"] },
  js.configs.recommended,
  typescript.configs.recommended,
  { files: ["**/*.js"], languageOptions: { globals: globals.node } },
  {
    files: ["src/**/*.ts", "web/src/*.ts"],
    rules: { "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }] },
  },
  layering,
);
