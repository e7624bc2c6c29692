import type { Schemas } from "@evenkeel/sdk/celigo";
import { type Command, InvalidArgumentError, Option } from "commander";
import { wholeNumber } from "../../arguments.js";
import { readBody } from "../../celigo/input.js";
import { note, writeText } from "../../celigo/output.js";
import { FILE, id, SAMPLE_ID, verb } from "./verb.js";

const columns = ["_id", "fileType", "documentType", "documentNumber", "direction", "faStatus"];

const fileTypeOption = () => new Option("--file-type <type>", "the standard").choices(["X12", "EDIFACT"]);

/** A time must name its zone, so that a command means the same on every machine. */
function epochMs(text: string): number {
  const day = /^(\d{4}-\d\d-\d\d)(T[\d:.]+(Z|[+-]\d\d:\d\d))?$/.exec(text)?.[1];
  const isReal = day && Number.isFinite(Date.parse(text)) && new Date(day).toISOString().startsWith(day);
  if (isReal) return Date.parse(text);
  throw new InvalidArgumentError("Give a date such as 2027-01-31, or a time such as 2027-01-31T09:00Z.");
}

export function defineEdi(parent: Command): void {
  const edi = parent.command("edi").description("query EDI transactions, acknowledge them, and download their files");
  verb<Schemas["EDITransactionsQueryRequest"] & { integration?: string }>(edi, "query", {
    summary: "print transactions, newest first",
    example: "--file-type X12 --document-type 850 --format table",
    columns,
    run(celigo, _, flags) {
      const { fileType, direction, documentType, documentNumber, startDate, endDate, limit } = flags;
      const filters = { fileType, direction, documentType, documentNumber, startDate, endDate, limit };
      return celigo.edi.query({ ...filters, _integrationId: flags.integration });
    },
  })
    .addOption(fileTypeOption())
    .addOption(new Option("--direction <direction>", "received or sent").choices(["Inbound", "Outbound"]))
    .option("--document-type <code>", "such as 850 or ORDERS")
    .option("--document-number <number>", "such as a purchase order's")
    .option("--integration <id>", "those of one integration", id)
    .option("--start-date <date>", "from this date or time", epochMs)
    .option("--end-date <date>", "up to this date or time", epochMs)
    .option("--limit <count>", "how many at most", wholeNumber(1, 1000));
  verb<{ file?: string }>(edi, "patch", {
    summary: "change the faStatus of transactions, from the JSON on standard input",
    example: "< changes.json",
    writes: true,
    columns,
    async run(celigo, _, { file }) {
      const changes = await readBody<Schemas["EDITransactionsPatchRequest"]>(file);
      const changed = await celigo.edi.patch(changes);
      // Celigo passes over an unknown id in silence.
      const changedIds = new Set(changed.map(({ _id }) => _id));
      for (const { _id } of changes.ediTransactions ?? []) {
        if (changedIds.has(_id)) continue;
        note(`Not changed: ${_id}. Check its id and the fileType.`);
        process.exitCode = 1;
      }
      return changed;
    },
  }).option(...FILE);
  verb<{ fileType: Schemas["EdiFileType"] }>(edi, "fa-details <id>", {
    summary: "print why a transaction was rejected",
    example: `${SAMPLE_ID} --file-type X12`,
    run: (celigo, [id], { fileType }) => celigo.edi.faDetails(id, fileType),
  }).addOption(fileTypeOption().makeOptionMandatory());
  verb<{ documentType: string }>(edi, "download <document-number>", {
    summary: "print a document's raw file",
    example: "PO-1001 --document-type 850 > order.edi",
    run: async (celigo, [number], { documentType }) => writeText(await celigo.edi.file(number, documentType)),
  }).requiredOption("--document-type <code>", "such as 850 or ORDERS");
}
