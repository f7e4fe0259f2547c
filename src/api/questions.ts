import type { Computation } from "../algebra/work.js";
import { adjointQuestion, conductorQuestion, differentialsQuestion } from "./adjoints.js";
import { basisQuestion } from "./basis.js";
import { branchesQuestion } from "./branches.js";
import { divisorQuestion, riemannRochQuestion } from "./divisors.js";
import { genusQuestion } from "./genus.js";
import { normalizationQuestion } from "./normalization.js";
import { parametrizeQuestion } from "./parametrize.js";
import { plotQuestion } from "./picture.js";
import { placesQuestion } from "./places.js";
import { puiseuxQuestion } from "./puiseux.js";
import { singularitiesQuestion } from "./singularities.js";
import { type GivenBasis, verifyQuestion } from "./verify.js";

/** The questions that front ends and other threads ask by name. Each has a command of that name. */
export const QUESTIONS: Record<string, (curve: string, options: object) => Computation<object>> = {
  basis: basisQuestion,
  verify: (curve, options) => verifyQuestion(curve, (options as { basis: GivenBasis }).basis, options),
  normalization: normalizationQuestion,
  singularities: singularitiesQuestion,
  puiseux: puiseuxQuestion,
  branches: branchesQuestion,
  plot: plotQuestion,
  genus: genusQuestion,
  conductor: conductorQuestion,
  adjoint: adjointQuestion,
  differentials: differentialsQuestion,
  places: placesQuestion,
  divisor: divisorQuestion,
  "riemann-roch": riemannRochQuestion,
  parametrize: parametrizeQuestion,
};
