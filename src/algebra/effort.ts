import { LimitError } from "../errors.js";

// Kernels report their work here, in units of about a nanosecond. That one count serves deadlines, which a
// synchronous computation must poll, and budgets, which must not depend on the clock.

const POLL_INTERVAL = 2e6;

let spent = 0;
let nextPoll = POLL_INTERVAL;
let budgetEnd = Infinity;
let monitor: (() => void) | undefined;

class BudgetSpent extends Error {}

export function spend(units: number): void {
  spent += units;
  if (spent >= nextPoll) poll();
}

function poll(): void {
  nextPoll = Math.min(spent + POLL_INTERVAL, budgetEnd);
  monitor?.();
  if (spent >= budgetEnd) throw new BudgetSpent();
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
