// What the server sends and takes. The Go types of the same names define the meanings.

export interface Example { name: string; source: string; input: string }
export interface Start { examples: Example[]; modes: string[]; pass: string; arrays: string }
export interface Request { name: string; source: string; input: string; pass: string; arrays: string; tuned: boolean }

export interface Report {
  line?: number;
  column?: number;
  file: string;
  severity: "error" | "warning";
  message: string;
  suggestion?: string;
}
export interface Translation { go: string; lines: number[] | null; diagnostics: Report[] }

export interface Outcome {
  status: "finished" | "rejected" | "fault" | "time-limit" | "output-limit" | "crashed";
  output: string;
  message?: string;
}

export interface Mode { pass: string; arrays?: string }
export interface Place { line: number; column: number }
export interface Group extends Outcome { modes: Mode[]; parts_at?: Place }
export interface Comparison { groups: Group[]; first_difference?: Place; summary: string }

export interface SceneSpot { id: number; index: number }
export interface SceneMember {
  id: number;
  name: string;
  mode?: string;
  actual?: string;
  values?: string[];
  bounds?: [number, number][];
  size?: number;
  target?: SceneSpot;
  note?: string;
}
export interface SceneFrame { procedure: string; line: number; omitted: number; members: SceneMember[] }
export interface Scene { frames: SceneFrame[]; touched?: SceneSpot; active?: number }

export interface Step {
  event: "call" | "return" | "jump" | "use" | "store" | "copy-back" | "output";
  line: number;
  depth: number;
  text: string;
  procedure?: string;
  formal?: string;
  location?: string;
  value?: string;
  output?: string;
  scene: Scene;
}
export interface Actual { line: number; actual: string; procedure: string; formal: string; mode: string; calls: number; evaluations: number }
export interface Trace extends Outcome { steps: Step[]; omitted: number; actuals: Actual[] }

export interface Answers { translate: Translation; run: Outcome; compare: Comparison; trace: Trace }
