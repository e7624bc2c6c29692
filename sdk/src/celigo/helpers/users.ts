import { demand } from "../../checks.js";
import { undefinedIfMissing } from "../errors.js";
import { type Listing, type ListOptions, listing, readAll } from "../paging/listing.js";
import { linkedPages } from "../paging/pages.js";
import { type HelperOptions, Session, type Setup, send, WRITE_KEYS, type WriteOptions } from "../session.js";
import { isFields, type Query, type Schemas } from "../types.js";
import { readBefore, sendOnce } from "../writes/look.js";
import { Turns } from "../writes/turns.js";
import { type Change, updater } from "../writes/update.js";

type User = Schemas["User"];
type Access = Schemas["UserAccess"];

/** Who has access to the account. An id is that of the access record, not the person's. */
export interface Users {
  list(query?: Query<"/v1/ashares">, options?: ListOptions): Listing<User>;
  get(id: string, options?: HelperOptions): Promise<User>;
  find(id: string, options?: HelperOptions): Promise<User | undefined>;
  invite(invitation: Schemas["Invitation"], options?: WriteOptions): Promise<User>;
  /** Gives one result for each address. A refusal of one is not thrown. */
  inviteMany(invitations: Schemas["Invitations"], options?: HelperOptions): Promise<Schemas["InvitationResult"][]>;
  /** Renews an invitation that was dismissed. */
  reinvite(id: string, options?: HelperOptions): Promise<void>;
  update(id: string, change: Change<User, Access>, options?: WriteOptions): Promise<void>;
  /** Clears the access that `access` leaves out. */
  replace(id: string, access: Access, options?: HelperOptions): Promise<void>;
  /** Celigo offers only a toggle, so this reads the user first. */
  setDisabled(id: string, disabled: boolean, options?: WriteOptions): Promise<void>;
  delete(id: string, options?: HelperOptions): Promise<void>;
}

const ITEM = "/v1/ashares/{_id}";

/** Celigo refuses a write that carries the `userType` of a read. */
const writable = (access: unknown) => (isFields(access) ? { ...access, userType: undefined } : access);

async function invite(session: Session, body: Schemas["Invitation"]): Promise<User> {
  const find = async (own: Session) =>
    (await readAll(own, linkedPages<User>("GET /v1/ashares", {}))).filter(
      ({ sharedWithUser }) => sharedWithUser.email?.toLowerCase() === String(body.email).toLowerCase(),
    );
  const before = await readBefore(session, find);
  return sendOnce(session, "POST /v1/invite", { body }, async (own) => {
    const [user] = await find(own);
    if (user && !before) throw new Error(`It is not known whether ${user._id} existed before.`);
    return before?.some(({ _id }) => _id === user?._id) ? undefined : user;
  });
}

async function setDisabled(session: Session, _id: string, disabled: boolean): Promise<void> {
  const path = { _id };
  const isDone = async (own: Session) =>
    Boolean((await own.send<User>(`GET ${ITEM}`, { path })).disabled) === disabled || undefined;
  if (!(await isDone(session))) await sendOnce(session, `PUT ${ITEM}/disable`, { path }, isDone);
}

export function userHelpers(setup: Setup): Users {
  const update = updater("ashares");
  const turns = new Turns();
  const get: Users["get"] = (_id, options) => send(setup, `GET ${ITEM}`, { path: { _id } }, options);
  return {
    list: (query, options) => listing(setup, linkedPages<User>("GET /v1/ashares", { query }), options),
    get,
    find: (id, options) => get(id, options).catch(undefinedIfMissing),
    async invite(invitation, options) {
      demand(isFields(invitation), "the invitation", "an object with an email");
      const session = new Session(setup, options, WRITE_KEYS);
      return turns.take(session, String(invitation.email).toLowerCase(), () => invite(session, invitation));
    },
    inviteMany: (body, options) => send(setup, "POST /v1/invite/multiple", { body }, options),
    reinvite: (_id, options) => send(setup, `PUT ${ITEM}/reinvite`, { path: { _id } }, options),
    async update(id, change, options) {
      await update(new Session(setup, options, WRITE_KEYS), id, async (user) => {
        return writable(await change(user as unknown as User));
      });
    },
    replace: (_id, access, options) => send(setup, `PUT ${ITEM}`, { path: { _id }, body: writable(access) }, options),
    async setDisabled(id, disabled, options) {
      demand(typeof disabled === "boolean", "disabled", "true or false", disabled);
      const session = new Session(setup, options, WRITE_KEYS);
      return turns.take(session, id, () => setDisabled(session, id, disabled));
    },
    delete: (_id, options) => send(setup, `DELETE ${ITEM}`, { path: { _id } }, options),
  };
}
