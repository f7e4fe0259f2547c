import type { MessagePort } from "node:worker_threads";
import type { Request, Response } from "../engine.js";
import { loadEngine } from "./load.js";

const engine = loadEngine(__dirname, require);

export const { perform } = engine;

export function respond({ request, port }: { request: Request; port?: MessagePort }): Promise<Response> {
  return engine.respond(request, port && ((progress): void => port.postMessage(progress)));
}
