import type { Bivariate } from "../algebra/bivariate.js";
import type { Random } from "../algebra/random.js";
import type { Computation } from "../algebra/work.js";
import { integralBasisOf } from "../basis/driver.js";
import { glue } from "../basis/glue.js";
import { inMonicModel } from "../basis/triangular.js";
import { chartAtInfinity } from "../curve/chart.js";
import { MonicModel } from "../curve/monic-model.js";
import { Order } from "../curve/order.js";
import { minimalLocalContribution } from "../local/contribution.js";

/** The integral closure of K[x]. */
export function* finiteClosure<E>(
  f: Bivariate<E>,
  random: Random,
): Computation<{ order: Order<E>; isProved: boolean }> {
  const basis = yield* integralBasisOf(f, random);
  return { order: inMonicModel(f, basis), isProved: basis.isProved };
}

/** The integral closure of the local ring at infinity, in t = 1/x and the variable of the monic model over x^weight. */
export function infiniteClosure<E>(f: Bivariate<E>): { order: Order<E>; weight: number } {
  const { equation, fibre, weight } = chartAtInfinity(f);
  const elements = glue([minimalLocalContribution(equation, fibre)], f.degree);
  return { order: Order.above(new MonicModel(equation).equation, elements), weight };
}
