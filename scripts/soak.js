// Checks the bases of made-up curves over every kind of field against the certificate and against a second seed:
// node scripts/soak.js COUNT [SEED] [SECONDS FOR A CALL] [FIELD...]
import { InputError, integralBasis, LimitError, verifyBasis } from "../dist/index.js";
import { CURVE_KINDS, FIELD_NAMES, hashedRandom, randomCurve } from "../test/support/curves.js";

const [count = "5000", seed = "1", seconds = "60", ...given] = process.argv.slice(2);
const fields = given.length > 0 ? given : FIELD_NAMES;
const random = hashedRandom(seed);
const tally = { passed: 0, failed: 0, late: 0, refused: 0 };

function check(f, options) {
  const result = integralBasis(f, { ...options, seed: 1 });
  const again = integralBasis(f, { ...options, seed: 2 });
  if (JSON.stringify(again) !== JSON.stringify(result)) throw new Error("two seeds disagree");
  const { valid, reason } = verifyBasis(f, result, options);
  if (!valid) throw new Error(reason);
}

for (let done = 0; done < Number(count);) {
  const field = fields[random.below(fields.length)];
  const maySplit = field.startsWith("GF") || random.below(10) === 0;
  const f = randomCurve(random, CURVE_KINDS[random.below(CURVE_KINDS.length)], field, { maySplit });
  let outcome = "passed";
  try {
    check(f, { field, timeout: Number(seconds) });
  } catch (error) {
    outcome = error instanceof InputError ? "refused" : error instanceof LimitError ? "late" : "failed";
    if (outcome !== "refused") console.log(JSON.stringify({ outcome, f, field, message: error.message }));
  }
  tally[outcome]++;
  if (outcome !== "refused") done++;
}
console.log(tally);
process.exitCode = tally.failed > 0 ? 1 : 0;
