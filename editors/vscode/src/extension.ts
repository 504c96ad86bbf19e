// The extension only starts the server, and starts it again when its settings change.
import { type ExtensionContext, window, workspace } from "vscode";
import { LanguageClient } from "vscode-languageclient/node";

let client: LanguageClient | undefined;
/** The last start or stop, after which the next one waits its turn. */
let settled: Promise<void> = Promise.resolve();

export function activate(context: ExtensionContext): Promise<void> {
  context.subscriptions.push(
    workspace.onDidChangeConfiguration((change) => {
      if (change.affectsConfiguration("alg2go.path") || change.affectsConfiguration("alg2go.flags")) {
        settled = settled.then(stop).then(start);
      }
    }),
  );
  return (settled = start());
}

export function deactivate(): Promise<void> {
  return settled.then(stop);
}

async function start(): Promise<void> {
  const settings = workspace.getConfiguration("alg2go");
  const command = settings.get<string>("path") || "alg2go";
  const args = ["lsp", ...settings.get<string[]>("flags", [])];
  client = new LanguageClient("alg2go", "alg2go", { command, args }, { documentSelector: [{ language: "algol60" }] });
  try {
    await client.start();
  } catch {
    void window.showErrorMessage(
      `"${[command, ...args].join(" ")}" did not start. Install alg2go, or mend the settings alg2go.path and alg2go.flags.`,
    );
  }
}

async function stop(): Promise<void> {
  // A server that has not started, or has ended, refuses to be stopped.
  await client?.dispose().catch(() => undefined);
  client = undefined;
}
