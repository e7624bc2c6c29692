import { createFront } from "./hosts/front.js";
import { MEMORY_URL, memoryFetch } from "./hosts/memory.js";
import { controlsOf, type ServerControls } from "./setup/controls.js";
import { loadEngine, type MockOptions, parseData } from "./setup/load.js";

export interface Mock extends ServerControls {
  /** Such as `http://127.0.0.1:4010`. */
  url: string;
  /** Cuts open requests and cancels late writes. The journal can still be read. */
  close(): Promise<void>;
}

export interface MemoryMock extends Mock {
  /** Reaches the mock, whatever the address. */
  fetch: typeof fetch;
}

/** The mock with no socket. */
export async function createMock(options: MockOptions = {}): Promise<MemoryMock> {
  const engine = await loadEngine(options);
  let isClosed = false;
  return {
    ...controlsOf(engine),
    url: MEMORY_URL,
    fetch: memoryFetch(createFront(engine, { parseData }), () => isClosed),
    async close() {
      isClosed = true;
      engine.close();
    },
  };
}
