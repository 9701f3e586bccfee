const PATTERNS = {
  comment: /\/\/.*|\/\*.*?\*\//,
  key: /"(?:[^"\\]|\\.)*"(?=:)/,
  string: /'(?:[^'\\]|\\.)*'|"(?:[^"\\]|\\.)*"|(?<=\()\/(?:[^/\\]|\\.)+\/[a-z]*/,
  keyword:
    /\b(?:async|await|class|const|export|extends|from|function|import|interface|new|return|super|this|type(?= [{A-Z]))\b|=>/,
  literal: /\b(?:\d[\d_]*|true|false|null)\b/,
  field: /(?<=\bx\.)\w+/,
  type: /\b[A-Z]\w*/,
  call: /\b\w+(?=[(<])/,
};

export interface Token {
  /** A key of `PATTERNS`, or undefined for plain text. */
  kind: string | undefined;
  text: string;
}

const KINDS = Object.keys(PATTERNS);
const ANY_TOKEN = new RegExp(
  Object.values(PATTERNS)
    .map(({ source }) => `(${source})`)
    .join('|'),
  'g',
);

/** Splits a line of the demo's TypeScript or JSON. Tokens are rendered as text, never as markup. */
export function highlight(line: string): Token[] {
  const tokens: Token[] = [];
  let end = 0;
  for (const match of line.matchAll(ANY_TOKEN)) {
    const [text, ...groups] = match;
    tokens.push(
      { kind: undefined, text: line.slice(end, match.index) },
      { kind: KINDS[groups.indexOf(text)], text },
    );
    end = match.index + text.length;
  }
  return [...tokens, { kind: undefined, text: line.slice(end) }].filter(({ text }) => text);
}
