/** "EvKl", in the file's header. */
export const APPLICATION_ID = 0x45764b6c;
export const FORMAT = 1;

// `due_at` is when a queued item may start, or when its lease runs out. It is null once the item has settled,
// so the index that claims read holds open items only. `state` is the item as JSON, without its payload.
export const SCHEMA = `
  CREATE TABLE items (
    seq INTEGER PRIMARY KEY AUTOINCREMENT,
    id TEXT NOT NULL UNIQUE,
    type TEXT NOT NULL,
    key TEXT,
    status TEXT NOT NULL,
    due_at INTEGER,
    lease TEXT,
    updated_at INTEGER NOT NULL,
    state TEXT NOT NULL,
    payload TEXT NOT NULL
  );
  CREATE UNIQUE INDEX items_by_key ON items (type, key) WHERE key IS NOT NULL;
  CREATE INDEX items_by_due ON items (type, due_at) WHERE due_at IS NOT NULL;
  CREATE INDEX items_by_status ON items (status);
  PRAGMA application_id = ${APPLICATION_ID};
  PRAGMA user_version = ${FORMAT};
`;
