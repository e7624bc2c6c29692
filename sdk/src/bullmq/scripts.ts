// The ledger: the items themselves, in Redis, under one prefix. This is a stored format.
//
//   format               its version
//   seq                  the counter that orders items
//   types                set of every type seen
//   keys                 hash of type and key → id
//   item:ID              hash of state, payload, type, status, seq, updatedAt, key, ticket, turn
//   index:STATUS:TYPE    sorted set of ids, by seq
//   unposted             hash of ticket → JSON, for each ticket that BullMQ may not have yet
//
// A ticket is the BullMQ job that gets a queued item a worker. `turn` counts the times that the ticket was handed
// out. It is the fence: only the latest holder can save, and nobody can once that holder has finished.
export const FORMAT = "1";

const PRELUDE = `
  local call, prefix = redis.call, KEYS[1]
  local function itemKey(id) return prefix .. 'item:' .. id end
  local function indexKey(status, type) return prefix .. 'index:' .. status .. ':' .. type end
  local function read(id) return call('HMGET', itemKey(id), 'state', 'payload') end

  local function store(id, status, updatedAt, state)
    local type, seq, before = unpack(call('HMGET', itemKey(id), 'type', 'seq', 'status'))
    call('HSET', itemKey(id), 'status', status, 'updatedAt', updatedAt, 'state', state)
    if before then call('ZREM', indexKey(before, type), id) end
    call('ZADD', indexKey(status, type), seq, id)
  end

  local function issue(id, ticket, details)
    call('HSET', itemKey(id), 'ticket', ticket, 'turn', 0)
    call('HSET', prefix .. 'unposted', ticket, details)
  end
`;

const BODIES = {
  /** Gives the earlier item with this key, if there is one. */
  add: `
    local id, type, key, payload, ticket, details, status, updatedAt, state = unpack(ARGV)
    if call('EXISTS', itemKey(id)) == 1 then return false end
    local earlier = key ~= '' and call('HGET', prefix .. 'keys', key)
    if earlier then return read(earlier) end
    call('SETNX', prefix .. 'format', '${FORMAT}')
    call('SADD', prefix .. 'types', type)
    if key ~= '' then call('HSET', prefix .. 'keys', key, id) end
    call('HSET', itemKey(id), 'type', type, 'key', key, 'payload', payload, 'seq', call('INCR', prefix .. 'seq'))
    store(id, status, updatedAt, state)
    issue(id, ticket, details)`,

  /** Gives the item; or 'spent' where the ticket is no longer its own, or 'late' where a later holder has it. */
  take: `
    local id, ticket, turn = unpack(ARGV)
    local own, latest = unpack(call('HMGET', itemKey(id), 'ticket', 'turn'))
    if own ~= ticket then return 'spent' end
    if tonumber(turn) < tonumber(latest) then return 'late' end
    call('HSET', itemKey(id), 'turn', turn)
    return read(id)`,

  save: `
    local id, ticket, turn, status, updatedAt, state = unpack(ARGV)
    local own, latest, stored = unpack(call('HMGET', itemKey(id), 'ticket', 'turn', 'state'))
    -- The same save may come again, after a reply was lost.
    if own ~= ticket or latest ~= turn then return status ~= 'working' and stored == state and 1 or 0 end
    store(id, status, updatedAt, state)
    if status == 'queued' then call('HINCRBY', itemKey(id), 'turn', 1)
    elseif status ~= 'working' then call('HDEL', itemKey(id), 'ticket') end
    return 1`,

  replace: `
    local id, seen, ticket, details, status, updatedAt, state = unpack(ARGV)
    if call('HGET', itemKey(id), 'state') ~= seen then return 0 end
    store(id, status, updatedAt, state)
    if status == 'queued' then issue(id, ticket, details) else call('HDEL', itemKey(id), 'ticket') end
    return 1`,

  /** A script, so that an item that moves from one status to the other cannot slip between two reads. */
  hasOpen: `
    for _, type in ipairs(ARGV) do
      if call('EXISTS', indexKey('queued', type), indexKey('working', type)) > 0 then return 1 end
    end
    return 0`,

  /** The arguments after the third are statuses. */
  list: `
    local type, after, limit = ARGV[1], ARGV[2], tonumber(ARGV[3])
    local from = after == '' and 0 or call('HGET', itemKey(after), 'seq')
    local found, items = {}, {}
    if not from then return items end
    for _, each in ipairs(type == '' and call('SMEMBERS', prefix .. 'types') or { type }) do
      for s = 4, #ARGV do
        local page = call('ZRANGEBYSCORE', indexKey(ARGV[s], each), '(' .. from, '+inf', 'WITHSCORES', 'LIMIT', 0, limit)
        for i = 1, #page, 2 do found[#found + 1] = { page[i], tonumber(page[i + 1]) } end
      end
    end
    table.sort(found, function(a, b) return a[2] < b[2] end)
    for i = 1, math.min(limit, #found) do items[i] = read(found[i][1]) end
    return items`,

  /** Looks at one batch of a type. Gives how many it deleted, and where to go on, if anywhere. */
  prune: `
    local index, from, completedBy = indexKey('completed', ARGV[1]), ARGV[2], tonumber(ARGV[3])
    local page, deleted = call('ZRANGEBYSCORE', index, '(' .. from, '+inf', 'WITHSCORES', 'LIMIT', 0, 1000), 0
    for i = 1, #page, 2 do
      local updatedAt, key = unpack(call('HMGET', itemKey(page[i]), 'updatedAt', 'key'))
      if tonumber(updatedAt) <= completedBy then
        call('DEL', itemKey(page[i]))
        call('ZREM', index, page[i])
        call('HDEL', prefix .. 'keys', key)
        deleted = deleted + 1
      end
    end
    return { deleted, page[#page] }`,
};

export type Script = keyof typeof BODIES;

export const scripts = Object.entries(BODIES).map(([name, body]) => ({ name, lua: PRELUDE + body }));
