import { once } from "node:events";
import { createServer } from "node:http";
import { createClient } from "@evenkeel/sdk";

const statuses = [503, 200];
const server = createServer((_request, response) => {
  response.writeHead(statuses.shift(), { "content-type": "application/json" }).end('{ "name": "Rex" }');
}).listen(0, "127.0.0.1");
await once(server, "listening");
const { data, attempts } = await createClient({ baseUrl: `http://127.0.0.1:${server.address().port}` }).GET("/pets/1");
console.log(`${data.name} after ${attempts} attempts`);
server.close();
