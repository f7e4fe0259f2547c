import type { Bivariate } from "../../algebra/bivariate.js";
import { irreducibleFactors } from "../../algebra/factor/factor.js";
import type { Polynomial } from "../../algebra/polynomial.js";
import type { Element } from "../../curve/element.js";
import { Fibre } from "../../curve/fibre.js";
import { MonicModel } from "../../curve/monic-model.js";
import { Order } from "../../curve/order.js";
import { requireSeparable } from "../../curve/separable.js";
import type { LocalBasis } from "../../local/contribution.js";
import { mergingIntegralBases } from "../../local/remainder-merge.js";
import { type Method, methodFrom } from "../driver.js";
import { glue } from "../glue.js";
import { globalNormalization, localNormalization } from "./grauert-remmert.js";
import { round2 } from "./round2.js";
import { vanHoeij } from "./van-hoeij.js";

type ByRings = <E>(equation: Bivariate<E>, primes: readonly Polynomial<E>[]) => Order<E>;
type ByFibres = <E>(equation: Bivariate<E>, fibre: Fibre<E>) => LocalBasis<E>;

function byRings(name: string, closure: ByRings): Method {
  return methodFrom(name, <E>(f: Bivariate<E>, fibres: Polynomial<E>): Element<E>[] => {
    // An unlucky prime can make roots meet, and then no chain of rings ends.
    if (f.field.characteristic > 0n) requireSeparable(f);
    return closure(new MonicModel(f).equation, irreducibleFactors(fibres)).elements;
  });
}

function byFibres(name: string, contribution: ByFibres): Method {
  return byRings(name, (equation, primes) => {
    const contributions = primes.map((prime) => contribution(equation, new Fibre(prime)));
    return Order.above(equation, glue(contributions, equation.degree));
  });
}

/** The ways to the integral basis other than the default. */
export const OTHER_METHODS = {
  crt: byFibres("basis by the paper's merge", mergingIntegralBases),
  normal: byRings("basis by global normalization", globalNormalization),
  "normal-local": byRings("basis by local normalization", localNormalization),
  "van-hoeij": byFibres("basis by Puiseux series", vanHoeij),
  round2: byRings("basis by Round 2", round2),
};
