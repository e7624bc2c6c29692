/**
 * The meters of ../limiter/meters.ts, in Lua. An account is a table that holds its own rule, and `now` is Redis's time.
 * A window's log lies in fields of the hash, one for each millisecond in which something was spent.
 */
export const METERS_LUA = `
local bucket, window, concurrent = {}, {}, {}

function bucket.settle(account)
  local refilled = math.max(0, now - (account.levelAt or now)) * account.limit / account.intervalMs
  account.owed, account.levelAt = math.max(0, account.owed - refilled), now
end
function bucket.waitMs(account, most)
  return math.max(0, account.owed - most) * account.intervalMs / account.limit
end
function bucket.spend(account, amount, at)
  account.owed = math.max(account.owed, (at - now) * account.limit / account.intervalMs) + amount
end

local entries = {}
local function field(account, index) return string.format('%d %s', index, account.id) end
local function entry(account, index)
  local name = field(account, index)
  entries[name] = entries[name] or cmsgpack.unpack(redis.call('HGET', key, name))
  return entries[name]
end

function window.settle(account)
  account.oldest, account.newest, account.total = account.oldest or 1, account.newest or 0, account.total or 0
  while account.oldest <= account.newest and entry(account, account.oldest).at + account.intervalMs <= now do
    account.owed = account.total - entry(account, account.oldest).total
    redis.call('HDEL', key, field(account, account.oldest))
    account.oldest = account.oldest + 1
  end
end
function window.waitMs(account, most)
  if account.owed <= most then return 0 end
  if account.oldest > account.newest then return account.intervalMs end
  local low, high = account.oldest, account.newest
  while low < high do
    local middle = math.floor((low + high) / 2)
    if account.total - entry(account, middle).total <= most then high = middle else low = middle + 1 end
  end
  return entry(account, low).at + account.intervalMs - now
end
function window.spend(account, amount, at)
  local lastAt = account.oldest <= account.newest and entry(account, account.newest).at or 0
  if at > lastAt then account.newest = account.newest + 1 end
  account.total, account.owed = account.total + amount, account.owed + amount
  local name = field(account, account.newest)
  entries[name] = { at = math.max(at, lastAt), total = account.total }
  redis.call('HSET', key, name, cmsgpack.pack(entries[name]))
end

function concurrent.settle() end
function concurrent.waitMs() return 0 end
function concurrent.spend() end

local meters = { bucket = bucket, leaky = bucket, window = window, sliding = window, points = window, concurrent = concurrent }
`;
