// `npm start` is the demo; `npm start -- mock` is any other command.
if (process.argv.length === 2) process.argv.push("demo");
await import("../cli/dist/index.js");
