import { printable } from "./printable.js";

const MAX_UNREAD_BYTES = 4 * 1024 * 1024;

/** A log on stderr that neither slows a busy server nor, where nobody reads it, fills its memory. */
export function lineLog(): (line: string) => void {
  let lines = "";
  let skipped = 0;
  function flush(): void {
    if (lines) process.stderr.write(printable(lines));
    lines = "";
  }
  // The server outlives a reader of its log.
  process.stderr.on("error", () => {});
  process.on("exit", flush);
  return (line) => {
    if (process.stderr.writableLength > MAX_UNREAD_BYTES) return void skipped++;
    if (!lines) setImmediate(flush);
    if (skipped > 0) lines += `(${skipped} lines were left out while nothing read this log.)\n`;
    skipped = 0;
    lines += `${line}\n`;
  };
}

let lastTime = { at: 0, text: "" };

/** Such as `09:05:07.250`, in UTC. */
export function timeOfDay(at: number): string {
  if (at !== lastTime.at) lastTime = { at, text: new Date(at).toISOString().slice(11, 23) };
  return lastTime.text;
}
