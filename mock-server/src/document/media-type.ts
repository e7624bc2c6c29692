/** `Application/JSON; charset=utf-8` is `application/json`. */
export function essenceOf(contentType: string): string {
  const end = contentType.indexOf(";");
  return (end < 0 ? contentType : contentType.slice(0, end)).trim().toLowerCase();
}

export function isJsonType(essence: string): boolean {
  return essence.endsWith("/json") || essence.endsWith("+json");
}

/** Whether a type or a range, such as `image/*` or `application/*+json`, takes in another. */
export function covers(range: string, essence: string): boolean {
  if (range === essence || range === "*/*") return true;
  const star = range.indexOf("*");
  return star > 0 && essence.startsWith(range.slice(0, star)) && essence.endsWith(range.slice(star + 1));
}

/** The most specific of the declared types that fits a `Content-Type`. */
export function declaredTypeFor(declared: string[], contentType: string): string | undefined {
  if (declared.includes(contentType)) return contentType;
  const essence = essenceOf(contentType);
  return (
    declared.find((type) => essenceOf(type) === essence) ??
    declared.find((type) => type !== "*/*" && covers(essenceOf(type), essence)) ??
    declared.find((type) => type === "*/*")
  );
}
