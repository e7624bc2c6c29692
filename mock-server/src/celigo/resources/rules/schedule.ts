/** The bounds of minute, hour, day, month and weekday. */
const bounds = [
  [0, 59],
  [0, 23],
  [1, 31],
  [1, 12],
  [0, 7],
] as const;

const term = /^(\*|\?|L|(\d{1,4}|[A-Z]{3})(-(\d{1,4}|[A-Z]{3})|L|W|#\d)?)(\/\d{1,4})?$/i;

/** A flow's cron schedule as Celigo stores it, or why it is refused. */
export function readSchedule(text: string): string | { code: string; complaint: string } {
  const [second = "", ...fields] = text.trim().split(/\s+/);
  const isCron = fields.length === 5 && fields.every((field) => field.split(",").every((part) => term.test(part)));
  if (!isCron || !/^(\?|[0-5]?\d)$/.test(second)) {
    return { code: "schedule_not_supported", complaint: "must have the form `? minute hour day month weekday`" };
  }
  if (!bounds.every(([min, max], index) => isWithin(fields[index] as string, min, max))) {
    return { code: "invalid_value", complaint: "names a time that never comes" };
  }
  return [second, offPeak(fields[0] as string), ...fields.slice(1)].join(" ");
}

function isWithin(field: string, min: number, max: number): boolean {
  const values = field.replace(/[/#]\d+/g, "").match(/\d+/g) ?? [];
  return !/\/0+(,|$)/.test(field) && values.every((value) => Number(value) >= min && Number(value) <= max);
}

/** Celigo moves runs five minutes off the quarter hours. A moved schedule is not moved again. */
function offPeak(minute: string): string {
  const listed = minute.split(",");
  if (listed.every((value) => /^(0|15|30|45)$/.test(value))) return listed.map((value) => Number(value) + 5).join(",");
  if (Number(/^\*\/(\d+)$/.exec(minute)?.[1]) > 5) return minute.replace("*", "5-59");
  return Number(/^0-(\d+)(\/\d+)?$/.exec(minute)?.[1]) > 5 ? minute.replace("0", "5") : minute;
}
