function manyPoints(k: number): string {
  const z = "(x - 2y + 1)";
  return `x^${2 * k} + y^${2 * k} + ${z}^${2 * k} + 2(x^${k}*${z}^${k} - x^${k}*y^${k} + y^${k}*${z}^${k})`;
}

/** Curves from the examples and the tables of the paper. The first is shown at the start. */
export const GALLERY: readonly { readonly name: string; readonly curve: string }[] = [
  { name: "An A4 and an E8 point", curve: "x^5 - y^2*(y - 1)^3" },
  { name: "A cusp", curve: "y^3 - x^2" },
  { name: "Two conjugate points", curve: "(y^2 - 2)^2 + x^5" },
  { name: "Two branches", curve: "(y^3 + x^2)*(y^2 - x^3) + y^6" },
  { name: "Two segments", curve: "(y^2 + 2x^3)*((y + 2x^2)^2 + x^5) + y^6" },
  { name: "Two characteristic exponents", curve: "y^4 - 2x^3*y^2 - 4x^11*y + x^6 - x^19" },
  { name: "A400, of degree 500", curve: "y^2 + x^401 + y^500" },
  { name: "D51, of degree 100", curve: "x*(x^49 + y^2) + y^100" },
  { name: "15 points of type A4", curve: manyPoints(5) },
  { name: "33 points of type A10", curve: manyPoints(11) },
  { name: "Multiplicity 12, δ = 133", curve: "(y^4 + 2x^3*y^2 + x^6 + x^5*y)^3 + x^11*y^11" },
  { name: "Van Hoeij's curve of degree 40", curve: "y^40 + x*y^13 + x^4*y^5 + x^5 + 2x^4 + x^3" },
  { name: "Multiplicity 105, δ = 6528", curve: "(y^35 + y^34*x^7 + 2x^38)*(y^33 + 7x^44)*(y^37 + 2x^52) + y^110" },
];
