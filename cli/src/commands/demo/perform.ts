import { type CallRecord, type Journal, judge, type Verdict } from "@evenkeel/conformance";
import { startMock } from "@evenkeel/mock-server";
import { type ClientEvent, isEvenkeelError } from "@evenkeel/sdk";
import { createCeligo } from "@evenkeel/sdk/celigo";
import { printable } from "../../printable.js";
import { type Line, narrate, seconds } from "./narrate.js";
import { createScenes } from "./scenes.js";

const TOTAL_MS = 10_000;

/** Plays each scene against the twin on a real port, prints its timeline, and judges the journal. */
export async function perform(print: (line: string) => void): Promise<{ verdict: Verdict; journal: Journal }> {
  const mock = await startMock();
  const openedAt = Date.now();
  const calls: CallRecord[] = [];
  print(`The SDK meets a bad day on the Celigo twin, at ${mock.url}.`);
  print("Before each create it notes what exists, so that it can know its own write if the reply is lost.");
  try {
    for (const [index, { title, match, faults, play }] of createScenes().entries()) {
      const name = `scene-${index + 1}`;
      const events: ClientEvent[] = [];
      const celigo = createCeligo({
        baseUrl: mock.url,
        token: "demo",
        headers: { "x-evenkeel-call": name },
        timeout: { totalMs: TOTAL_MS },
        onEvent: (event) => events.push(event),
      });
      mock.setScenario({ faults: faults.length > 0 ? [{ match, sequence: faults }] : [] });
      const startedAt = Date.now();
      const { text, ...account } = await outcomeOf(play(celigo));
      const endedAt = Date.now();
      calls.push({ name, startedAt, endedAt, totalMs: TOTAL_MS, ...account });

      const entries = mock.journal().entries.filter((entry) => entry.call === name);
      const lines: Line[] = [...narrate(events, entries), { at: endedAt, who: "app", text }];
      print(`\n${index + 1}. ${title}`);
      for (const line of lines) {
        print(`${seconds(line.at - openedAt).padStart(9)}  ${line.who.padEnd(6)}  ${printable(line.text)}`);
      }
    }
    print("\nThe verdict, from the server's journal:\n");
    const journal = mock.journal();
    return { verdict: judge(journal, { calls }), journal };
  } finally {
    await mock.close();
  }
}

async function outcomeOf(call: Promise<string>): Promise<{ text: string } & Pick<CallRecord, "outcome" | "applied">> {
  try {
    return { outcome: "success", text: `gets ${await call}` };
  } catch (error) {
    if (!isEvenkeelError(error)) throw error;
    const { kind, applied, fields } = error;
    const wrong = Object.entries(fields).map(([field, messages]) => `\n${" ".repeat(21)}${field}: ${messages[0]}`);
    return { outcome: "failure", applied, text: `gets a ${kind} error, applied: "${applied}"${wrong.join("")}` };
  }
}
