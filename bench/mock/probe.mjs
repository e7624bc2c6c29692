// Preloaded into a server, so that the benchmark can ask what it has used.
process.on("message", (question) => {
  if (question === "memory") globalThis.gc();
  const { user, system } = process.cpuUsage();
  process.send({ cpuMs: (user + system) / 1000, ...process.memoryUsage() });
});
process.on("disconnect", () => process.exit());
