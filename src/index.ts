export {
  type Adjoint,
  adjoint,
  type AdjointOptions,
  type Conductor,
  conductor,
  type Differentials,
  differentials,
} from "./api/adjoints.js";
export { type AsyncOptions, integralBasisAsync } from "./api/asynchronous.js";
export { type BasisOptions, type Fraction, type IntegralBasis, integralBasis } from "./api/basis.js";
export { type Branches, branches } from "./api/branches.js";
export { type Divisor, divisor, riemannRoch, type RiemannRochSpace } from "./api/divisors.js";
export { type Genus, genus } from "./api/genus.js";
export type { LocalOptions } from "./api/neighbourhood.js";
export { type Normalization, normalization, type NormalizationOptions, type Overring } from "./api/normalization.js";
export { type Parametrization, parametrize } from "./api/parametrize.js";
export { type Place, type Places, places, type PlacesOptions } from "./api/places.js";
export { puiseux, type PuiseuxExpansion, type PuiseuxExpansions, type PuiseuxSeries } from "./api/puiseux.js";
export { type Singularities, singularities, type SingularPoint } from "./api/singularities.js";
export { type TjurinaCriterion, tjurinaCriterion, type TjurinaCriterionOptions } from "./api/singularities.js";
export type { CurveOptions } from "./api/options.js";
export type { Progress } from "./api/scheduler.js";
export { type GivenBasis, type Verdict, verifyBasis } from "./api/verify.js";
export { InputError, type InputFault, IntbasisError, LimitError } from "./errors.js";
export { DEFAULT_LIMITS, type Limits } from "./text/limits.js";
