import { Phrasebook } from "./phrasebook.ts";

type Translations = Record<string, string>;

/** What the API says in English, in another language. */
export interface Catalogue {
  /** Refusals, faults and remarks. One that starts with a small letter reads on from a field's name. */
  sentences: Translations;
  /** Only ever inside a sentence. */
  clauses: Translations;
  /** What an import does to a row. */
  changes: Translations;
  /** Written where staff write too, so each must be unlike anything that they would. */
  notes: Translations;
  fields: Translations;
  /** The values of fields that offer a choice. */
  choices: Translations;
  actions: Translations;
  kinds: Translations;
  jobs: Translations;
}

/** The API says nothing as long, and the limit bounds the work on whatever else arrives. */
const LONGEST = 2000;
const FIELD_AND_PROBLEM = [/^(\S+) ([a-z].*)$/s, /^(\S+ \S+) ([a-z].*)$/s];

/** Whatever it does not recognise stays as it is. */
export class Interpreter {
  private readonly sentences: Phrasebook;
  private readonly parts: Phrasebook;
  private readonly changes: Phrasebook;
  private readonly notes: Phrasebook;

  constructor(private readonly catalogue: Catalogue) {
    this.sentences = new Phrasebook(catalogue.sentences);
    this.parts = new Phrasebook({ ...catalogue.sentences, ...catalogue.clauses, ...catalogue.changes });
    this.changes = new Phrasebook(catalogue.changes);
    this.notes = new Phrasebook(catalogue.notes);
  }

  /** A text of the API's, which may follow a name or a sentence that is translated already. */
  sentence(text: string): string {
    if (text.length > LONGEST) return text;
    const starts = [0, ...Array.from(text.matchAll(/[.:] /g), ({ index }) => index + 2)];
    for (const start of starts) {
      const translation = this.whole(text.slice(start));
      if (translation) return text.slice(0, start) + translation;
    }
    return text;
  }

  note(text: string): string {
    return this.notes.translate(text) ?? text;
  }

  /** A list with commas, of which one change has a comma of its own. */
  listOfChanges(text: string): string {
    return text
      .split(/, (?!so )/)
      .map((change) => this.changes.translate(change, this.part) ?? change)
      .join(", ");
  }

  /** Such as `isolation.network`. */
  field(path: string): string {
    // The dots of a member's email address divide nothing.
    const [first, last] = [path.indexOf("."), path.lastIndexOf(".")];
    const hasEmail = first < last && path.includes("@");
    const steps = hasEmail
      ? [path.slice(0, first), path.slice(first + 1, last), path.slice(last + 1)]
      : path.split(".");
    const names = steps.map((step) => this.name("fields", step));
    return names.some(Boolean) ? steps.map((step, place) => names[place] ?? step).join(" › ") : path;
  }

  name(list: "fields" | "choices" | "actions" | "kinds" | "jobs", name: string): string | undefined {
    return Object.hasOwn(this.catalogue[list], name) ? this.catalogue[list][name] : undefined;
  }

  private whole(text: string): string | undefined {
    const known = this.sentences.translate(text, this.part) ?? this.aboutField(text);
    if (known || !text.endsWith(".")) return known;
    return this.sentences.translate(text.slice(0, -1), this.part)?.concat(".");
  }

  private aboutField(text: string): string | undefined {
    for (const shape of FIELD_AND_PROBLEM) {
      const [, field, problem] = shape.exec(text) ?? [];
      const translation = problem && this.sentences.translate(problem, this.part);
      if (field && translation) return `${this.parts.translate(field) ?? this.field(field)} ${translation}`;
    }
    return undefined;
  }

  private readonly part = (text: string): string =>
    this.name("choices", text) ?? this.parts.translate(text, this.part) ?? this.aboutField(text) ?? this.field(text);
}
