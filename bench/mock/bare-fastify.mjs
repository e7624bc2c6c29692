// The floor: a route that parses the body and answers, with no validation, journal or log.
import fastify from "fastify";

const server = fastify();
server.post("/orders", (request, reply) => void reply.code(201).send({ id: 1, ...request.body }));
server.get("/orders/:id", () => ({ id: 1 }));
await server.listen({ host: "127.0.0.1", port: Number(process.argv[2]) });
