// What the page gets from the API, and what it keeps.

type Kind = "parts" | "stock";

/** In a grid, a list's doubts stay with its cells, so that undoing an import brings back both. */
interface Table {
  columns: string[];
  rows: string[][];
  doubts?: Doubt[];
  answered?: string[];
}

interface Project {
  format: string;
  name: string;
  options: Record<string, string>;
  parts: Table;
  stock: Table;
  doubts?: Doubt[];
  answered?: string[];
}

interface Doubt {
  cause: string;
  message: string;
  heading?: string | null;
  rows?: number[];
  option?: string | null;
  value?: string | null;
  /** Whether the list raises it too. */
  recurs?: boolean;
  /** The list that it belongs to, and the import that raised it. Only the page reads these. */
  list?: string;
  source?: string;
}

interface CellFault {
  line: number;
  column: string;
  cause: string;
}

interface Preview {
  account: string[];
  warnings: string[];
  doubts: unknown[];
  forProject: { unit: string | null; table: Table; doubts: Doubt[] };
  stock: Preview | null;
  headings: string[];
  recalled: Record<string, string>;
  sources: { heading: string; field: string | null }[];
  faults: CellFault[];
}

interface Job {
  id: string;
  name: string;
  goal: string;
  state: string;
  ended: boolean;
  status: string;
  total: number;
  bound: number;
  gap: number;
  nodes: number;
  seconds: number;
  revision: number;
  measure: string;
  error: string | null;
  obstacle: string | null;
}

interface Fleet {
  peers: { id: string; job: string | null; rate: number }[];
  changes: { at: string; peer: string; what: string }[];
  blocked: string | null;
}

interface Area {
  x: number;
  y: number;
  length: number;
  width: number;
}

interface Place {
  area: Area;
  name: string;
  size: string;
  colour: string;
  ids: string[];
  tape: Area[];
  grain: boolean;
  inSet: string;
}

interface MarkedSheet {
  length: number;
  width: number;
  linear: boolean;
  quantity: number | null;
  defects: Area[];
}

interface Layout {
  title: string;
  linear: boolean;
  roll: boolean;
  sheet: Area;
  defects: Area[];
  sets: Area[];
  parts: Place[];
  offcuts: Place[];
  steps: { text: string; lines: Area[]; freed: Area[] }[];
}

interface Plan {
  headline: string;
  verdict: string;
  sections: { title: string; lines: string[] }[];
  uncut: string[];
  doubts: string[];
  layouts: Layout[];
}
