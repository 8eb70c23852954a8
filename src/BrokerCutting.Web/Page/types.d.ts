// What the page gets from the API, and what it keeps.

interface Table {
  columns: string[];
  rows: string[][];
}

interface Project {
  format: string;
  name: string;
  options: Record<string, string>;
  parts: Table;
  stock: Table;
}

interface Doubt {
  message: string;
  option: string | null;
  value: string | null;
}

interface CellFault {
  line: number;
  column: string;
  cause: string;
}

interface Preview extends Table {
  account: string[];
  warnings: string[];
  doubts: Doubt[];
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
  error: string | null;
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
}

interface Layout {
  title: string;
  sheet: Area;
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
