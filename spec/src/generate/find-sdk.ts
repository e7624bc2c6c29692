import { existsSync, readFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";

export type SdkName = "evenkeel/sdk" | "@evenkeel/sdk";

/**
 * The name by which code in a folder can import the SDK. What the nearest manifest declares comes before what is
 * installed, so that the answer is the same on every checkout.
 */
export function findSdk(folder: string): SdkName {
  const folders = [resolve(folder)];
  for (const one of folders) if (dirname(one) !== one) folders.push(dirname(one));
  const isInstalled = (one: string, name: string) => existsSync(join(one, "node_modules", name));
  for (const has of [declares, isInstalled]) {
    for (const one of folders) {
      if (has(one, "@evenkeel/sdk")) return "@evenkeel/sdk";
      if (has(one, "evenkeel")) return "evenkeel/sdk";
    }
  }
  return "evenkeel/sdk";
}

function declares(folder: string, name: string): boolean {
  try {
    const manifest = JSON.parse(readFileSync(join(folder, "package.json"), "utf8").trim());
    return [manifest.dependencies, manifest.devDependencies, manifest.peerDependencies].some((list) => list?.[name]);
  } catch {
    return false;
  }
}
