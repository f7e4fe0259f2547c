// Prints made-up curves as JSON Lines, for an outside oracle: node scripts/random-curves.js COUNT [SEED] [FIELD...]
import { InputError, integralBasis } from "../dist/index.js";
import { CURVE_KINDS, hashedRandom, randomCurve } from "../test/support/curves.js";

const [count = "300", seed = "1", ...given] = process.argv.slice(2);
const fields = given.length > 0 ? given : ["QQ"];

const random = hashedRandom(seed);

/** Only a refusal leaves a curve out: one that fails in any other way is for the oracle to report. */
function isRefused(f, field) {
  try {
    integralBasis(f, { field, at: 17, timeout: 10 });
    return false;
  } catch (error) {
    return error instanceof InputError;
  }
}

for (let made = 0; made < Number(count);) {
  const kind = CURVE_KINDS[made % CURVE_KINDS.length];
  const field = fields[random.below(fields.length)];
  const f = randomCurve(random, kind, field);
  if (!isRefused(f, field)) console.log(JSON.stringify({ id: `${kind}-${seed}-${made++}`, f, field }));
}
