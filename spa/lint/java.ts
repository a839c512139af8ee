import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";

const FUNCTIONS = path.resolve(import.meta.dirname, "../../functions");
const TOKEN = /\/\/.*|\/\*[^]*?\*\/|"""[^]*?"""|"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'|@?\w+|->|::|[-+=!<>]=|\+\+|\S/g;

export interface JavaFile {
  /** Its module and class, such as `core/billing/Cashier`. */
  name: string;
  /** Without the comments. */
  tokens: string[];
}

export function tokensOf(source: string): string[] {
  return (source.match(TOKEN) ?? []).filter((token) => !/^\/[/*]/.test(token));
}

/** The product's sources, without the tests. */
export function javaFiles(folder = FUNCTIONS): JavaFile[] {
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    const file = path.join(folder, entry.name);
    if (entry.isDirectory()) return /\/(target|src\/test)$/.test(file) ? [] : javaFiles(file);
    const name = path.relative(FUNCTIONS, file).replace(/src\/.*\/(\w+)\.java$/, "$1");
    return file.endsWith(".java") ? [{ name, tokens: tokensOf(readFileSync(file, "utf8")) }] : [];
  });
}

export interface JavaText {
  /** With `{}` for each part that is not a literal. */
  template: string;
  /** The calls that it is inside, the innermost first, such as `LOG.warn` or `new.Conflict`. */
  calls: string[];
}

const BLANK = "{}";
const ENDS_EXPRESSION = new Set([",", ";", "=", "+=", "==", "!=", "->", "return", "yield", "case", "{"]);

/** Each concatenation that has a literal. One with a `?:` in it gives a text for each branch. */
export function textsOf(tokens: string[]): JavaText[] {
  const texts: JavaText[] = [];
  let next = 0;

  const keep = (templates: string[], calls: string[]) =>
    texts.push(...templates.filter((each) => each.replaceAll(BLANK, "")).map((template) => ({ template, calls })));

  /** Reads up to the closing bracket, and returns what the last expression before it can be. */
  function group(calls: string[]): string[] {
    let [branches, sum, operand]: [string[], string[], string[] | undefined] = [[], [""], undefined];
    const add = () => {
      sum = sum.flatMap((start) => (operand ?? [""]).map((end) => start + end));
      operand = undefined;
    };
    const end = () => {
      add();
      const ended = [...branches, ...sum];
      [branches, sum] = [[], [""]];
      return ended;
    };
    for (let token = tokens[next++]; token && !")]}".includes(token); token = tokens[next++]) {
      if (ENDS_EXPRESSION.has(token)) keep(end(), calls);
      if (token === "+") add();
      else if (token === "?") [sum, operand] = [[""], undefined];
      else if (token === ":") branches = end();
      else if (token.startsWith('"')) operand = [valueOf(token)];
      else if (token === "(" && !operand) operand = group(calls);
      else if ("([{".includes(token)) {
        const inner = token === "(" ? [callBefore(tokens, next - 1), ...calls] : token === "{" ? [] : calls;
        keep(group(inner), inner);
      } else if (token === "." && tokens[next] === "formatted") {
        operand = withBlanks(operand);
        next++;
      } else if (!ENDS_EXPRESSION.has(token)) operand = [BLANK];
    }
    return end();
  }

  group([]);
  return texts;
}

function withBlanks(formats: string[] = []): string[] {
  return formats.map((format) => format.replace(/%(\d\$)?[sd]/g, BLANK));
}

function valueOf(literal: string): string {
  return literal.slice(1, -1).replace(/\\(["'\\n])/g, (_, escaped: string) => (escaped === "n" ? "\n" : escaped));
}

function callBefore(tokens: string[], bracket: number): string {
  const [owner, joint, name = ""] = tokens.slice(bracket - 3, bracket);
  return joint === "new" ? `new.${name}` : joint === "." ? `${owner}.${name}` : name;
}

export interface JavaRecord {
  name: string;
  file: string;

  annotations: string;
  isFact: boolean;
  components: { name: string; declaration: string[] }[];
}

export function recordsOf({ name: file, tokens }: JavaFile): JavaRecord[] {
  return tokens.flatMap((token, at) => {
    if (token !== "record" || tokens[at + 2] !== "(") return [];
    const head = tokens.slice(0, at);
    const annotations = head.slice(head.findLastIndex((each) => "{};".includes(each)) + 1).join("");
    const declarations: string[][] = [[]];
    for (let [next, depth] = [at + 3, 0]; depth > 0 || tokens[next] !== ")"; next++) {
      const each = tokens[next] ?? ")";
      depth += Number("(<".includes(each)) - Number(")>".includes(each));
      if (each === "," && depth === 0) declarations.push([]);
      else declarations.at(-1)?.push(each);
    }
    const components = declarations.flatMap((declaration) =>
      declaration.slice(-1).map((name) => ({ name, declaration })),
    );
    const isFact = tokens.slice(at, tokens.indexOf("{", at)).includes("Fact");
    return [{ name: tokens[at + 1] ?? "", file, annotations, isFact, components }];
  });
}
