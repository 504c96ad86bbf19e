// What alg2go sends and takes. The Go types of the same names define the meanings.

export interface Example { name: string; source: string; input: string }
export interface Settings {
  dialect: string;
  report: string;
  pass: string;
  arrays: string;
  scope: string;
  copy_back: string;
  locate: string;
  override: boolean;
  tuned: boolean;
}
export interface Request extends Example, Settings {}
export interface Start extends Settings {
  examples: Example[];
  has_file: boolean;
  choices: Record<string, { value: string; label: string }[]>;
  wasm?: { file: string; bytes: number };
}

export interface Range { line?: number; column?: number; end_line?: number; end_column?: number }
export interface Report extends Range {
  file: string;
  severity: "error" | "warning" | "note";
  message: string;
  suggestion?: string;
  fix?: Range & { text: string };
  notes?: Report[];
}
export interface Translation { go: string; lines: number[] | null; diagnostics: Report[]; dialect: string; detection: string[] | null }

export interface Outcome {
  status: "finished" | "rejected" | "fault" | "time-limit" | "output-limit" | "stopped" | "crashed";
  output: string;
  message?: string;
  line?: number;
  code?: string;
}

export interface Mode { label: string; options: Partial<Settings> }
export interface Place { line: number; column: number }
export interface Group extends Outcome { modes: Mode[]; parts_at?: Place; values?: { name: string; value: string }[] }
export interface Comparison { groups: Group[]; first_difference?: Place; summary: string; notes?: string[]; refusal?: Outcome }

export interface SceneSpot { id: number; index: number }
export interface SceneHome { depth: number; procedure: string; text?: string }
export interface SceneMember {
  id: number;
  name: string;
  mode?: string;
  actual?: string;
  values?: string[];
  later?: Record<string, string>;
  bounds?: [number, number][];
  size?: number;
  target?: SceneSpot;
  back?: SceneSpot;
  home?: SceneHome;
  note?: string;
  gives?: string;
  opaque?: boolean;
  pointer?: boolean;
  result?: boolean;
  block?: number;
}
export interface SceneFrame { procedure: string; line: number; depth: number; omitted: number; members: SceneMember[]; within?: SceneHome; blocks?: number[] }
export interface Scene { frames: SceneFrame[]; touched?: SceneSpot; active?: number }

export interface Step {
  event: "call" | "return" | "jump" | "use" | "store" | "copy-back" | "output";
  line: number;
  depth: number;
  text: string;
  procedure?: string;
  parameters?: { actual?: string }[];
  formal?: string;
  location?: string;
  value?: string;
  shares?: string;
  output?: string;
  scene?: Scene;
}
export interface Actual { line: number; actual: string; procedure: string; formal: string; mode: string; calls: number; evaluations: number }
export interface Trace extends Outcome { steps: Step[]; omitted: number; cut?: boolean; actuals: Actual[]; final?: Scene }

export interface Answers { translate: Translation; bundle: { go: string }; decode: Example; run: Outcome; compare: Comparison; trace: Trace }

// The rest is the page's own.

/** A copy of an example or of the file has copyOf. One of the file also has the text that the file had then. */
export interface Program extends Example { id: string; settings: Settings; copyOf?: string; fileText?: string }

export interface Transport {
  /** Fails with an Error for the user. */
  send(action: string, request: { id: string }, signal: AbortSignal): Promise<unknown>;
  stop(id: string): void;
  loading: string;
}
