/** Something that a user handed us is wrong. The message names the place and the way out; the command exits 2. */
export class InputError extends Error {
  override readonly name = "InputError";
}
