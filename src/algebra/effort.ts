import { LimitError } from "../errors.js";

// Kernels report their work here, in units of about a nanosecond. The count polls deadlines, which a synchronous
// computation cannot otherwise notice, and enforces budgets, which must not depend on the clock.

const POLL_INTERVAL = 2e6;

let untilPoll = POLL_INTERVAL;
let spent = 0;
let budgetEnd = Infinity;
let monitor: (() => void) | undefined;

class BudgetSpent extends Error {}

/** Work that no budget counts: that of the word-size kernels depends on which of them are loaded. */
export function tick(units: number): void {
  if ((untilPoll -= units) > 0) return;
  untilPoll = POLL_INTERVAL;
  monitor?.();
}

export function spend(units: number): void {
  tick(units);
  if ((spent += units) >= budgetEnd) throw new BudgetSpent();
}

export function timeoutError(): LimitError {
  return new LimitError("timeout", "The time limit passed before the computation ended. Allow more time.");
}

/** Runs `task`, and calls `watch` every few milliseconds of it. That may throw to stop the task. */
export function withMonitor<T>(watch: () => void, task: () => T): T {
  const outer = monitor;
  monitor = watch;
  try {
    return task();
  } finally {
    monitor = outer;
  }
}

/** Runs `task`, which throws a LimitError soon after `time` (as for Date.now) has passed. */
export function withDeadline<T>(time: number, task: () => T): T {
  if (time === Infinity) return task();
  return withMonitor(() => {
    if (Date.now() > time) throw timeoutError();
  }, task);
}

/** The result of `task`, or undefined when it needs more than `units` of work. */
export function withinBudget<T>(units: number, task: () => T): T | undefined {
  const outer = budgetEnd;
  budgetEnd = Math.min(outer, spent + units);
  try {
    return task();
  } catch (error) {
    if (error instanceof BudgetSpent && spent < outer) return undefined;
    throw error;
  } finally {
    budgetEnd = outer;
  }
}
