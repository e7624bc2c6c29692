import { fork } from "node:child_process";
import { once } from "node:events";

/** Starts a module of this folder in a process of its own, and waits for its first message. */
export async function start(module, input, execArgv = []) {
  const child = fork(new URL(module, import.meta.url), [JSON.stringify(input)], { execArgv });
  const ended = once(child, "exit").then(([code]) => Promise.reject(new Error(`${module} exited with ${code}`)));
  const next = async () => (await Promise.race([once(child, "message"), ended]))[0];
  return {
    first: await next(),
    ask() {
      child.send("report");
      return next();
    },
    stop: () => child.kill(),
  };
}

export async function runOnce(module, input) {
  const { first, stop } = await start(module, input);
  stop();
  return first;
}

/** Makes `calls` calls, `workers` at a time. */
export async function inParallel(calls, workers, call) {
  let started = 0;
  const work = async () => {
    while (started++ < calls) await call();
  };
  await Promise.all(Array.from({ length: workers }, work));
}
