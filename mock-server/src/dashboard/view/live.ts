import type { Scenario } from "../../scenario/scenario.js";
import type { Timeline } from "../timeline.js";
import { button, div, element, fill, span } from "./dom.js";
import { drawQuotas, type Quota } from "./quotas.js";
import { ask, openScope, scope } from "./server.js";

const POLL_MS = 400;
const SLOWEST_POLL_MS = 3000;

interface Status {
  now: number;
  scopes: string[];
  quotas: Quota[];
}

/** Follows the mock that served this page. Returns the controls for the header, and the panel that goes beneath it. */
export function goLive(show: (timeline: Timeline) => void): { controls: HTMLElement; panel: HTMLElement } {
  const scopes = Object.assign(element("select", ""), { ariaLabel: "Scope", hidden: true });
  const presets = Object.assign(element("select", ""), { ariaLabel: "Scenario" });
  const pulse = span("pulse", "Live");
  const weather = element("p", "weather");
  const alert = Object.assign(element("p", "alert"), { role: "alert" });
  const quotas = div("quotas");
  let known: Record<string, Scenario> | undefined;
  let version = "";
  let refusal = "";

  async function refresh(): Promise<void> {
    known ??= await ask<Record<string, Scenario>>("GET", "/presets");
    const [status, scenario, news] = await Promise.all([
      ask<Status>("GET", "/status"),
      ask<Scenario>("GET", "/scenario"),
      ask<{ version: string; timeline: Timeline } | undefined>("GET", `/timeline?version=${version}`),
    ]);
    const names = Object.keys(known);
    const preset = names.find((name) => weatherOf(known?.[name]) === weatherOf(scenario));
    offer(presets, preset ? names : ["", ...names], preset ?? "", "custom scenario");
    offer(scopes, ["", ...status.scopes], scope, "no scope");
    scopes.hidden = status.scopes.length === 0;
    weather.textContent = scenario.description ?? "";
    fill(quotas, ...drawQuotas(status.quotas, status.now));
    if (!news) return;
    version = news.version;
    show(news.timeline);
  }

  async function poll(): Promise<void> {
    const startedAt = performance.now();
    const failure = document.hidden ? "" : await refresh().then(() => "", messageOf);
    alert.textContent = failure || refusal;
    pulse.textContent = failure ? "Offline" : "Live";
    pulse.classList.toggle("off", failure !== "");
    // The longer a look takes, the rarer they get, so that watching costs a busy mock little.
    setTimeout(poll, Math.min(SLOWEST_POLL_MS, POLL_MS + 2 * (performance.now() - startedAt)));
  }

  async function order(method: string, route: string, body?: string): Promise<void> {
    refusal = await ask(method, route, body).then(() => "", messageOf);
    alert.textContent = refusal;
    // After a refusal, the menu goes back to the scenario in force.
    delete presets.dataset.offered;
  }

  presets.addEventListener("change", () => order("PUT", "/scenario", presets.value));
  scopes.addEventListener("change", () => openScope(scopes.value));
  const reset = button("action", () => order("POST", "/reset"), "Reset");
  reset.title = "Clear the state and the journal, and play the scenario again";
  void poll();
  return { controls: div("controls", pulse, scopes, presets, reset), panel: div("", alert, weather, quotas) };
}

const messageOf = (error: Error): string => error.message;

const weatherOf = ({ faults = [], limits = [], data }: Scenario = {}): string => JSON.stringify([faults, limits, data]);

/** Leaves the menu alone while nothing has changed, since it may be open. */
function offer(menu: HTMLSelectElement, values: string[], chosen: string, blankLabel: string): void {
  const offered = JSON.stringify([values, chosen]);
  if (menu.dataset.offered === offered) return;
  menu.dataset.offered = offered;
  fill(menu, ...values.map((value) => new Option(value || blankLabel, value, false, value === chosen)));
}
