import { script, scriptHash, style, styleHash } from "./generated/assets.js";
import { type Ruling, type Section, type Timeline, toTimeline } from "./timeline.js";

export interface PageData {
  title: string;
  facts: [label: string, value: string][];
  /** Without one, the page is the dashboard, and asks its server. */
  timeline?: Timeline;
}

// The page may run its own script and style and nothing else, whatever text a run brought.
const POLICY = `default-src 'none'; script-src '${scriptHash}'; style-src '${styleHash}'; connect-src 'self'; img-src data:`;

function page(data: PageData): string {
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="${POLICY}">
<link rel="icon" href="data:,">
<title>Evenkeel</title>
<style>${style}</style>
</head>
<body>
<noscript>This page needs JavaScript to draw its timeline.</noscript>
<script type="application/json" id="data">${JSON.stringify(data).replaceAll("<", "\\u003c")}</script>
<script type="module">${script}</script>
</body>
</html>
`;
}

export const dashboardPage = (title: string): string => page({ title, facts: [] });

/** A finished run as one HTML file that needs no network. */
export function reportPage(heading: Omit<PageData, "timeline">, sections: readonly Section[], verdict: Ruling): string {
  return page({ ...heading, timeline: toTimeline(sections, verdict) });
}
