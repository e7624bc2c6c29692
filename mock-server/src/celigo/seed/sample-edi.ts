/** An X12 transaction with its file. `number` is the control number at every level of the envelope. */
function x12(documentType: string, number: number, [sender, receiver]: [string, string], code: string, body: string) {
  const [isaSenderId, isaReceiverId] = [sender.padEnd(15), receiver.padEnd(15)];
  const [interchange, transactionSet] = [String(number).padStart(9, "0"), String(number).padStart(4, "0")];
  const blank = " ".repeat(10);
  const segments = [
    `ISA*00*${blank}*00*${blank}*ZZ*${isaSenderId}*ZZ*${isaReceiverId}*260105*0900*U*00401*${interchange}*0*T*>`,
    `GS*${code}*${sender}*${receiver}*20260105*0900*${number}*X*004010`,
    `ST*${documentType}*${transactionSet}`,
    body,
    `SE*3*${transactionSet}`,
    `GE*1*${number}`,
    `IEA*1*${interchange}`,
  ];
  return {
    fileType: "X12",
    documentType,
    isaSenderId,
    isaReceiverId,
    gsSenderId: sender,
    gsReceiverId: receiver,
    controlNumber: { interchange, group: String(number), transactionSet },
    file: `${segments.join("~\n")}~\n`,
  };
}

const missingDate = {
  "Segment ID": "BIG",
  "Element ID": "BIG01",
  "Error message": "A mandatory element is missing.",
  "Data in error": "",
  "Segment error": "The segment has element errors.",
};

export const sampleTransactions = [
  {
    _id: "63a1f2c9d4b1e70011a35fa1",
    documentNumber: "PO-1001",
    direction: "Inbound",
    faStatus: "received",
    ...x12("850", 1, ["BUYER", "SELLER"], "PO", "BEG*00*SA*PO-1001**20260105"),
  },
  {
    _id: "63a1f2c9d4b1e70011a35fa2",
    documentNumber: "INV-2001",
    direction: "Outbound",
    faStatus: "rejected",
    ...x12("810", 2, ["SELLER", "BUYER"], "IN", "BIG**INV-2001"),
    faDetails: {
      "Interchange Control Number": "000000002",
      Group: [
        {
          "Group Control Number": "2",
          "Identifier Code": "IN",
          Transaction: [{ "Transaction set Control Number": "0002", "Document Type": "810", Errors: [missingDate] }],
        },
      ],
    },
  },
  {
    _id: "63a1f2c9d4b1e70011a35fa3",
    documentNumber: "ASN-3001",
    direction: "Outbound",
    faStatus: "inProgress",
    ...x12("856", 4, ["SELLER", "BUYER"], "SH", "BSN*00*ASN-3001*20260105*0900"),
    // Celigo sometimes stores the segment terminator with the number.
    controlNumber: { interchange: "000000004", group: "4", transactionSet: "0004~\r" },
  },
  {
    _id: "63a1f2c9d4b1e70011a35fa4",
    fileType: "EDIFACT",
    documentType: "ORDERS",
    documentNumber: "PO-1002",
    direction: "Inbound",
    faStatus: "notApplicable",
    isaSenderId: "BUYER",
    isaReceiverId: "SELLER",
    gsSenderId: "",
    gsReceiverId: "",
    controlNumber: { interchange: "5", transactionSet: "1" },
    file: "UNB+UNOA:2+BUYER+SELLER+260105:0900+5'UNH+1+ORDERS:D:96A:UN'BGM+220+PO-1002'UNT+3+1'UNZ+1+5'",
  },
];
