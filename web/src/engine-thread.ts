import type { Failure, Progress } from "../../src/engine.js";
import type { Reply, Task } from "./messages.js";

export class Cancelled extends Error {}

export class Refusal extends Error {
  constructor(readonly failure: Failure) {
    super(
      failure.code === "bug" ? `This is a bug. Please report it with the curve: ${failure.message}` : failure.message,
    );
  }
}

/** A Web Worker that does one task at a time. A new task cancels the one that is running. */
export class EngineThread {
  private worker: Worker | undefined = undefined;
  private abandon: (() => void) | undefined = undefined;

  ask<Result>(task: Task, onProgress?: (progress: Progress) => void): Promise<Result> {
    this.cancel();
    const worker = (this.worker ??= new Worker(new URL("./worker.ts", import.meta.url), { type: "module" }));
    return new Promise((resolve, reject) => {
      this.abandon = (): void => reject(new Cancelled());
      worker.onmessage = ({ data }: MessageEvent<Reply>): void => {
        if ("progress" in data) return onProgress?.(data.progress);
        this.abandon = undefined;
        if ("error" in data) reject(new Refusal(data.error));
        else resolve(data.result as Result);
      };
      worker.onerror = (): void => {
        reject(new Refusal({ code: "limit", message: "The computation stopped, perhaps for lack of memory." }));
        this.cancel();
      };
      worker.postMessage(task);
    });
  }

  /** Only ending its thread stops a computation. */
  cancel(): void {
    if (this.abandon === undefined) return;
    if (this.worker) this.worker.onmessage = this.worker.onerror = null;
    this.worker?.terminate();
    this.abandon();
    this.worker = this.abandon = undefined;
  }
}
