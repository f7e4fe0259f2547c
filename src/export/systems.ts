import { termsOf } from "./document.js";

/** The ring of a script. Its names are safe in every system. */
export interface Ring {
  /** "0" in characteristic 0. */
  readonly characteristic: string;
  readonly extension?: { readonly generator: string; readonly relation: string };
  readonly variables: readonly string[];
  /** Free names for the field and for the ring. */
  readonly field: string;
  readonly name: string;
}

export type Kind = "int" | "string" | "poly" | "ideal" | "list";

/** How an algebra system spells a script. */
export interface System {
  comment(text: string): string;
  declare(ring: Ring): string[];
  assign(name: string, value: string, kind: Kind): string;
  polynomial(text: string, ring: Ring): string;
  /** Undefined where polynomial rings have no quotients. */
  quotient?(numerator: string, denominator: string): string;
  ideal(generators: readonly string[], ring: Ring): string;
  list(items: readonly string[], isMixed: boolean): string;
  readonly truth: readonly [string, string];
}

const brackets = (items: readonly string[]): string => `[${items.join(", ")}]`;
const divide = (numerator: string, denominator: string): string => `(${numerator})/(${denominator})`;
const groundField = ({ characteristic }: Ring, rationals: string): string =>
  characteristic === "0" ? rationals : `GF(${characteristic})`;

/** Singular's prime fields end here. */
const SINGULAR_PRIME = 2n ** 29n;
/** The parser of PARI/GP recurses once for each term of a sum. */
const GP_TERMS = 200;

function inGroups(terms: readonly string[]): string {
  if (terms.length <= GP_TERMS) return terms.join(" ");
  const size = Math.max(GP_TERMS, Math.ceil(terms.length / GP_TERMS));
  const groups = Array.from({ length: Math.ceil(terms.length / size) }, (_, i) =>
    terms.slice(i * size, (i + 1) * size),
  );
  return groups.map((group) => `(${inGroups(group)})`).join(" + ");
}

const singular: System = {
  comment: (text) => `// ${text}`,
  declare({ characteristic, extension, variables, name }) {
    const isLarge = BigInt(characteristic) > SINGULAR_PRIME;
    const all = isLarge && extension ? [...variables, extension.generator] : variables;
    const ground = isLarge
      ? `(integer, ${characteristic})`
      : extension
        ? `(${characteristic}, ${extension.generator})`
        : characteristic;
    const relation =
      extension && (isLarge ? ` ideal fieldRelation = ${extension.relation};` : ` minpoly = ${extension.relation};`);
    const declaration = `ring ${name} = ${ground}, (${all.join(", ")}), dp;${relation ?? ""}`;
    // A script that has its ring keeps it.
    return [`if (${all.map((own) => `!defined(${own})`).join(" || ")}) { ${declaration} }`];
  },
  assign: (name, value, kind) => `${kind} ${name} = ${value};`,
  polynomial: (text) => (/^-?[\d/]+$/.test(text) ? `poly(${text})` : text),
  ideal: (generators) => `ideal(${generators.join(", ") || 0})`,
  list: (items) => `list(${items.join(", ")})`,
  truth: ["0", "1"],
};

const sage: System = {
  comment: (text) => `# ${text}`,
  declare(ring) {
    const { extension, variables, field, name } = ring;
    const ground = groundField(ring, "QQ");
    return [
      extension
        ? `${extension.generator} = polygen(${ground}); ${field}.<${extension.generator}> = ${ground}.extension(${extension.relation})`
        : `${field} = ${ground}`,
      `${name}.<${variables.join(", ")}> = PolynomialRing(${field}, ${variables.length})`,
    ];
  },
  assign: (name, value) => `${name} = ${value}`,
  polynomial: (text, { name }) => `${name}(${text})`,
  quotient: (numerator, denominator) => `${numerator}/${denominator}`,
  ideal: (generators, { name }) => `${name}.ideal(${brackets(generators)})`,
  list: brackets,
  truth: ["False", "True"],
};

const maple: System = {
  comment: (text) => `# ${text}`,
  declare: ({ characteristic, extension }) => [
    ...(characteristic === "0" ? [] : [`# Coefficients are modulo ${characteristic}.`]),
    ...(extension
      ? [`alias(${extension.generator} = RootOf(${extension.relation.replaceAll(extension.generator, "_Z")})):`]
      : []),
  ],
  assign: (name, value) => `${name} := ${value};`,
  polynomial: (text) => text,
  quotient: divide,
  ideal: brackets,
  list: brackets,
  truth: ["false", "true"],
};

const magma: System = {
  comment: (text) => `// ${text}`,
  declare(ring) {
    const { extension, variables, field, name } = ring;
    const ground = groundField(ring, "Rationals()");
    return [
      ...(extension
        ? [
            `${name}<${extension.generator}> := PolynomialRing(${ground});`,
            `${field}<${extension.generator}> := ext<${ground} | ${extension.relation}>;`,
          ]
        : [`${field} := ${ground};`]),
      `${name}<${variables.join(", ")}> := PolynomialRing(${field}, ${variables.length});`,
    ];
  },
  assign: (name, value) => `${name} := ${value};`,
  polynomial: (text, { name }) => `${name}!(${text})`,
  quotient: divide,
  ideal: (generators, { name }) => `ideal<${name} | ${generators.join(", ")}>`,
  list: (items, isMixed) => (isMixed ? `[* ${items.join(", ")} *]` : brackets(items)),
  truth: ["false", "true"],
};

const gp: System = {
  comment: (text) => `\\\\ ${text}`,
  declare({ characteristic, extension, field }) {
    const one = characteristic === "0" ? "1" : `Mod(1, ${characteristic})`;
    if (extension === undefined) return characteristic === "0" ? [] : [`${field} = ${one};`];
    const { generator, relation } = extension;
    const root =
      characteristic === "0" ? `Mod(${generator}, ${relation})` : `ffgen(${one}*(${relation}), '${generator})`;
    // Coefficients must rank below every variable.
    return [`${generator} = varlower("${generator}"); ${generator} = ${root}; ${field} = ${generator}^0;`];
  },
  assign: (name, value) => `${name} = ${value};`,
  polynomial(text, { characteristic, extension, field }) {
    const sum = inGroups(termsOf(text));
    return characteristic === "0" && extension === undefined ? sum : `${field}*(${sum})`;
  },
  quotient: divide,
  ideal: brackets,
  list: brackets,
  truth: ["0", "1"],
};

export const SYSTEMS = { singular, sage, maple, magma, gp };
