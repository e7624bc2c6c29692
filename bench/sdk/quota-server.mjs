import { startMock } from "../../mock-server/dist/index.js";

const { limit } = JSON.parse(process.argv[2]);
const mock = await startMock({ port: 0, scenario: { limits: [limit] }, journalSize: 100_000 });
process.on("message", () => process.send(mock.journal().entries.filter(({ status }) => status === 429).length));
process.on("disconnect", () => process.exit());
process.send(mock.url);
