import { scenarioSchema } from "../../mock-server/dist/scenario/schema.js";

export default () => ({ "mock-server/generated/scenario.schema.json": `${JSON.stringify(scenarioSchema, null, 2)}\n` });
