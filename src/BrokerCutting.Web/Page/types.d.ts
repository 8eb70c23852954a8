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
  /** The option that it is about, which its message names. */
  about?: string | null;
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
  remarks: string[];
  forProject: { unit: string | null; table: Table; doubts: Doubt[] };
  stock: Preview | null;
  headings: string[];
  recalled: Record<string, string>;
  sources: { heading: string; field: string | null }[];
  faults: CellFault[];
}

/** A list on the page as the server reads it. */
interface Reading {
  faults: CellFault[];
  sheets: (MarkedSheet & { line: number })[];
  parts: { line: number; linear: boolean; grain: boolean | null; across: boolean; banded: string[] }[];
}

/** What the server keeps of a project. */
interface Work {
  project: Project;
  usesRack: boolean;
}

interface Library {
  materials: Table;
  tapes: Table;
  unit: string;
  currency: string;
  perCut: string;
  perLengthCut: string;
}

interface Excerpt<T> {
  total: number;
  items: T[];
}

interface ProjectLine {
  id: string;
  name: string;
  changed: string;
  rows: number;
  plan: string | null;
  isCut: boolean;
}

interface PlanLine {
  id: string;
  project: string;
  made: string;
  heading: string | null;
  isCurrent: boolean;
  isCut: boolean;
}

interface RackLine {
  number: number;
  id: string;
  count: number | null;
  material: string;
  size: string;
  remarks: string;
}

interface RackChange {
  number: number;
  made: string;
  what: string;
  isUndone: boolean;
  in: number;
  out: number;
}

interface Standing {
  plan: PlanLine;
  cut: RackChange | null;
  offcuts: RackLine[];
  lacks: string[];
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
  shortTitle: string;
  material: string;
  pieces: { name: string; area: Area }[];
  linear: boolean;
  roll: boolean;
  sheet: Area;
  defects: Area[];
  sets: Area[];
  parts: Place[];
  offcuts: Place[];
  steps: { text: string; lines: Area[]; freed: Area[]; from: string[] }[];
}

interface PlanTable {
  title: string;
  columns: { heading: string; isFigure: boolean }[];
  rows: string[][];
  total: string[] | null;
}

interface Plan {
  heading: string;
  lead: string;
  tables: PlanTable[];
  uncut: string[];
  doubts: string[];
  layouts: Layout[];
}
