import type { Rule } from "../limiter/limit.js";
import { METERS_LUA } from "./meters-lua.js";

/** Part of the key, so that processes which store different layouts never read each other's. */
export const FORMAT_VERSION = 1;

/** An amount under one rule. `id` names its account. */
export interface Charge extends Omit<Rule, "pattern"> {
  id: string;
  amount: number;
}

/** What a process tells and asks Redis in one step. */
export interface Message {
  /** Permits that have ended. */
  spent?: Charge[];
  pauseMs?: number;
  take?: { charges: Charge[]; count: number };
  reserve?: { charges: Charge[]; count: number };
}

export interface Envelope extends Message {
  holder: string;
  /** Counts up, so that a message which comes late or twice cannot undo a newer one. */
  serial: number;
  leaseMs: number;
  /** All that the process holds. It is left out while a take is unanswered, as the process cannot know. */
  held?: Charge[];
}

export interface Reply {
  /** Redis's time. */
  now: number;
  /** How many processes have spoken within their lease. */
  holders: number;
  /** By account. */
  remaining: Record<string, number>;
  granted?: number;
  waitMs?: number;
  full?: string[];
  pausedMs?: number;
  delaysMs?: number[];
}

const STATE = `
local TICK_MS = 1
local state = redis.call('HGET', key, 'state')
state = state and cmsgpack.unpack(state) or { pausedUntil = 0, accounts = {}, holders = {} }
for _, account in pairs(state.accounts) do meters[account.type].settle(account) end

local function accountOf(charge)
  if not state.accounts[charge.id] then
    local account = { id = charge.id, type = charge.type, limit = charge.limit, intervalMs = charge.intervalMs, owed = 0 }
    meters[charge.type].settle(account)
    state.accounts[charge.id] = account
  end
  return state.accounts[charge.id]
end
local function spend(account, amount, at)
  if amount > 0 then meters[account.type].spend(account, amount, at) end
end
local function heldIn(id)
  local held = 0
  for _, holder in pairs(state.holders) do held = held + (holder.held[id] or 0) end
  return held
end
local function room(charge) return charge.burst - heldIn(charge.id) - accountOf(charge).owed end
`;

// The requests of a process that died may have arrived, so its permits count as spent.
const LEASES = `
local me = state.holders[message.holder] or { serial = 0, held = {}, waits = {} }
state.holders[message.holder], me.expiresAt = me, now + message.leaseMs
local reply = { now = now, holders = 0, remaining = {} }
for name, holder in pairs(state.holders) do
  if holder.expiresAt > now then
    reply.holders = reply.holders + 1
  else
    for id, amount in pairs(holder.held) do spend(state.accounts[id], amount, now) end
    state.holders[name] = nil
  end
end

local function hold(id, amount) me.held[id] = amount > 1e-9 and amount or nil end
for _, charge in ipairs(message.spent or {}) do spend(accountOf(charge), charge.amount, now + TICK_MS) end
if message.serial > me.serial then
  me.serial = message.serial
  for _, charge in ipairs(message.spent or {}) do hold(charge.id, (me.held[charge.id] or 0) - charge.amount) end
  if message.held then me.held = {} end
  for _, charge in ipairs(message.held or {}) do hold(accountOf(charge).id, charge.amount) end
end
state.pausedUntil = math.max(state.pausedUntil, now + (message.pauseMs or 0))
`;

// A process that is refused keeps a place in line, or one with a long queue would take back each permit that it frees.
const TAKE = `
local LONGEST_WAIT_MS, GRACE_MS = 1000, 250

local function owedToThoseAhead(id, since)
  local amount = 0
  for _, holder in pairs(state.holders) do
    local wait = holder.waits[id]
    if wait and wait.expiresAt > now and wait.since < since then amount = amount + wait.amount end
  end
  return amount
end

local function take(charges, count)
  if state.pausedUntil > now then
    reply.pausedMs = state.pausedUntil - now
    return
  end
  local full, waits, waitMs = {}, {}, 0
  for _, charge in ipairs(charges) do
    local account, wait = accountOf(charge), me.waits[charge.id]
    local since = wait and wait.expiresAt > now and wait.since or now + tonumber(time[2]) % 1000 / 1000
    local free = room(charge) - owedToThoseAhead(charge.id, since)
    me.waits[charge.id] = nil
    if charge.amount > 0 then count = math.min(count, math.floor(free / charge.amount + 1e-9)) end
    if charge.amount > 0 and free / charge.amount + 1e-9 < 1 then
      table.insert(full, charge.name)
      waits[charge.id] = { since = since, amount = charge.amount }
      -- Nothing tells when another process will free a slot, so ask again: less often as the wait grows.
      local pollMs = charge.type == 'concurrent' and math.min(100, 5 + (now - since) / 50) or 0
      waitMs = math.max(waitMs, pollMs, meters[account.type].waitMs(account, account.owed + free - charge.amount))
    end
  end
  if #full > 0 then
    reply.full, reply.waitMs = full, math.min(waitMs, LONGEST_WAIT_MS)
    for id, wait in pairs(waits) do me.waits[id], wait.expiresAt = wait, now + reply.waitMs + GRACE_MS end
    return
  end
  for _, charge in ipairs(charges) do hold(charge.id, (me.held[charge.id] or 0) + charge.amount * count) end
  reply.granted = count
end
`;

const RESERVE = `
local function reserve(charges, count)
  reply.delaysMs = {}
  for index = 1, count do
    local delayMs = state.pausedUntil - now
    for _, charge in ipairs(charges) do
      local most = charge.burst - heldIn(charge.id) - charge.amount
      delayMs = math.max(delayMs, meters[charge.type].waitMs(accountOf(charge), most))
    end
    for _, charge in ipairs(charges) do spend(accountOf(charge), charge.amount, now + delayMs) end
    reply.delaysMs[index] = math.max(0, math.ceil(delayMs - 1e-6))
  end
end
`;

const ANSWER = `
local claim = message.take or message.reserve
if claim then
  for _, charge in ipairs(claim.charges) do
    local account = accountOf(charge)
    account.limit, account.intervalMs = charge.limit, charge.intervalMs
  end
  if message.take then take(claim.charges, claim.count) else reserve(claim.charges, claim.count) end
end
for _, charge in ipairs(claim and claim.charges or message.spent or {}) do
  reply.remaining[charge.id] = math.max(0, math.floor(room(charge) + 1e-9))
end
`;

// The key lives until every lease and pause has ended, and all that was spent has come back.
const SAVE = `
local keepMs, leasesMs = state.pausedUntil - now, 0
for _, holder in pairs(state.holders) do leasesMs = math.max(leasesMs, holder.expiresAt - now) end
for id, account in pairs(state.accounts) do
  local held, meter = heldIn(id), meters[account.type]
  if held == 0 and account.owed == 0 and (account.oldest or 1) > (account.newest or 0) then
    state.accounts[id] = nil
  else
    local heldMs = held > 0 and leasesMs + account.intervalMs * math.max(1, held / account.limit) or 0
    local owedMs = meter == window and account.owed > 0 and entry(account, account.newest).at + account.intervalMs - now
    keepMs = math.max(keepMs, (owedMs or meter.waitMs(account, 0)) + (meter == concurrent and 0 or heldMs))
  end
end
redis.call('HSET', key, 'state', cmsgpack.pack(state))
redis.call('PEXPIRE', key, string.format('%d', math.min(2 ^ 46, math.max(keepMs, leasesMs) + 1)))
return cjson.encode(reply)
`;

/** Carries out an `Envelope` and returns a `Reply`, both as JSON. It touches one key, a hash. */
export const SCRIPT = `
local key, message, time = KEYS[1], cjson.decode(ARGV[1]), redis.call('TIME')
local now = time[1] * 1000 + math.floor(time[2] / 1000)
${METERS_LUA}${STATE}${LEASES}${TAKE}${RESERVE}${ANSWER}${SAVE}`;
