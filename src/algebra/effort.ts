import { LimitError } from "../errors.js";

// Kernels report their work here, in units of about a nanosecond. That one count serves deadlines, which a
// synchronous computation must poll, and budgets, which must not depend on the clock.

const POLL_INTERVAL = 2e6;

let spent = 0;
let nextPoll = POLL_INTERVAL;
let budgetEnd = Infinity;
let deadline = Infinity;

class BudgetSpent extends Error {}

export function spend(units: number): void {
  spent += units;
  if (spent >= nextPoll) poll();
}

function poll(): void {
  nextPoll = Math.min(spent + POLL_INTERVAL, budgetEnd);
  if (deadline < Infinity && Date.now() > deadline) throw timeoutError();
  if (spent >= budgetEnd) throw new BudgetSpent();
}

export function timeoutError(): LimitError {
  return new LimitError("timeout", "The time limit passed before the computation ended. Allow more time.");
}

/** Runs `task`, which throws a LimitError soon after `time` (as for Date.now) has passed. */
export function withDeadline<T>(time: number, task: () => T): T {
  const outer = deadline;
  deadline = Math.min(outer, time);
  try {
    return task();
  } finally {
    deadline = outer;
  }
}

/** The result of `task`, or undefined when it needs more than `units` of work. */
export function withinBudget<T>(units: number, task: () => T): T | undefined {
  const outer = budgetEnd;
  budgetEnd = Math.min(outer, spent + units);
  nextPoll = Math.min(nextPoll, budgetEnd);
  try {
    return task();
  } catch (error) {
    if (error instanceof BudgetSpent && spent < outer) return undefined;
    throw error;
  } finally {
    budgetEnd = outer;
  }
}
