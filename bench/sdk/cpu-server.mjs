import { createServer } from "node:http";

const body = JSON.stringify({ id: 1, name: "Rex", tags: ["dog", "good"], owner: { id: 7, city: "Oslo" } });
const headers = { "content-type": "application/json", "content-length": body.length };
const server = createServer((request, response) =>
  request.resume().on("end", () => response.writeHead(200, headers).end(body)),
);
server.listen(0, "127.0.0.1", () => process.send(`http://127.0.0.1:${server.address().port}`));
process.on("disconnect", () => process.exit());
