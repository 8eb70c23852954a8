// The server writes this module from its tables of columns, options and label papers.

interface Column {
  heading: string;
  /** Whether a new list starts with it. */
  isUsual: boolean;
  /** Whether it holds words, and so needs room. */
  isWordy: boolean;
  isSize: boolean;
}

interface Option {
  name: string;
  label: string | null;
  /** What its value looks like; null for a switch. */
  hint: string | null;
  choices: { word: string; label: string }[];
  isSize: boolean;
  usual: string | null;
}

declare const tables: {
  columns: Record<Kind, Column[]>;
  /** What a file's column can be taken for, in the reader's words and in the user's. */
  fields: Record<string, string>;
  options: Option[];
  papers: { name: string; description: string }[];
};

export default tables;
