/** Independent items of work, each named by a number, that can run on this thread or be sent to another. */
export interface Job<Result> {
  /** What the work is for, in a few words. */
  readonly stage: string;
  /** The number of items; Infinity if they go on until the caller has enough. */
  readonly count: number;
  nextItem(): number;
  run(item: number): Result;
  /** Plain data from which the routine that it names computes these items elsewhere. */
  message(items: readonly number[]): Message;
  /** The result, from that routine's reply for one item. */
  read(reply: unknown, item: number): Result;
}

export interface Message<Data = unknown> {
  readonly routine: string;
  readonly data: Data;
}

/**
 * A computation that yields a job each time that it needs the job's next result. Whoever runs it decides where the
 * items are computed, so the same code serves one thread and many. Results arrive in the order of their items.
 */
export type Computation<T> = Generator<Job<unknown>, T, unknown>;

export function* take<Result>(job: Job<Result>): Computation<Result> {
  return (yield job) as Result;
}

/** The results of the items 0 … count − 1. */
export function* takeAll<Result>(work: Omit<Job<Result>, "nextItem">): Computation<Result[]> {
  let next = 0;
  const job = { ...work, nextItem: (): number => next++ };
  const results: Result[] = [];
  while (results.length < job.count) results.push(yield* take(job));
  return results;
}

/** A computation with no jobs to share. */
// eslint-disable-next-line require-yield -- it has nothing to yield
export function* direct<T>(compute: () => T): Computation<T> {
  return compute();
}

/** Runs a computation on this thread. */
export function complete<T>(computation: Computation<T>): T {
  let step = computation.next();
  while (!step.done) step = computation.next(step.value.run(step.value.nextItem()));
  return step.value;
}
