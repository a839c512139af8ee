import { readFileSync } from "node:fs";
import path from "node:path";
import { type JavaFile, type JavaRecord, type JavaText, recordsOf, textsOf } from "./java.ts";

/** Every sentence in these is taken to reach the admin, unless it is ruled out below. */
const SPEAKING_FILES = /^(api|core|gateways|imports|router-control)\/|^(aws\/TextModule|sqlite\/Trouble)$/;
/** These mostly speak to a terminal or a log, so only their refusals count. */
const QUIET_FILES = /^(aws|jobs|serve|sqlite)\//;
/** Why these cannot start is quoted by the machine's checks. */
const CHECKED_PARTS = /^serve\/(ChildProcess|Firewall|Snapshot|Tool|WireGuard)$/;
const REFUSALS = /^(new\.(Unavailable|Conflict|SqsQueue)|Unavailable\.|RouterFault\.|Problem\.response|AwsCall\.to)/;

const NOT_SHOWN_FILES = [
  // The admin and the portal word these by their codes.
  ["Diagnosis", "Fix", "Reason", "Refusal", "Row"],
  // Words of files, protocols and documents.
  ["CertificatePin", "FreeRadiusConfig", "HeaderWords", "Operations", "Phrasing", "TrustedRoots", "WrittenDate"],
  // Keys.
  ["Gate", "Grant", "ImportedCustomers"],
].flat();

/** Annotations, logs, programming errors, what a provider is told, and text that is looked for or sent. */
const NOT_SHOWN_CALLS =
  /^@|^LOG\.|^new\.(Illegal|Unchecked|Unsupported|Assertion|DateTimeException|ForgedWebhook|Secret)|^requireNonNull$|\.(compile|ofPattern|says|equals|contains|startsWith|endsWith|header|setHeader|contentType|run)$|^(run|made)$/;

/** Parts of headers, keys and router rules. */
const NOT_SHOWN_TEXTS =
  /^(Bearer |Internet |lango: |; Secure|\{\}=\{\}; Max-Age|(short|long|verify) \{\}$|# |Lock User$)/;

/** These know many commands and keywords, which a sentence differs from by its capital or its small words. */
const READERS_OF_ROUTERS_AND_FILES = /^(imports|router-control)\//;
const SENTENCE = /^(\{\} )?[A-Z]|(^| )(a|an|the|is|it|its|has|than|must) |\.$/;

/** All that the sources could say, shown or not. */
export function allTemplates(files: JavaFile[]): string[] {
  return files.flatMap(({ tokens }) => textsOf(tokens).map(asSaid));
}

/** The sentences that can reach a screen of the admin. */
export function shownTexts(files: JavaFile[]): { file: string; template: string }[] {
  return files.flatMap(({ name, tokens }) =>
    textsOf(tokens)
      .filter((text) => isShown(name, text))
      .map((text) => ({ file: name, template: asSaid(text) })),
  );
}

function isShown(file: string, text: JavaText): boolean {
  const call = text.calls[0] ?? "";
  const speaks =
    SPEAKING_FILES.test(file) ||
    (QUIET_FILES.test(file) && REFUSALS.test(call)) ||
    (CHECKED_PARTS.test(file) && call === "new.CannotStart");
  return (
    speaks &&
    /[a-z]{2} | [a-z]{2}/i.test(asSaid(text)) &&
    !NOT_SHOWN_FILES.includes(path.basename(file)) &&
    !NOT_SHOWN_CALLS.test(call) &&
    !text.calls.some((outer) => /^(@|LOG\.|new\.Illegal)/.test(outer)) &&
    !NOT_SHOWN_TEXTS.test(text.template) &&
    (!READERS_OF_ROUTERS_AND_FILES.test(file) || SENTENCE.test(text.template))
  );
}

function asSaid({ template, calls }: JavaText): string {
  return calls[0] === "new.NotFound" ? `There is no ${template} "{}"` : template;
}

/** Whatever changes something, and the reads of a controller that reveals a secret. */
export function auditedActions(files: JavaFile[]): string[] {
  const document = readFileSync(path.resolve(import.meta.dirname, "../../docs/openapi.yaml"), "utf8");
  const revealing = files
    .filter(({ name, tokens }) => name.endsWith("Controller") && tokens.includes("reveals"))
    .flatMap(({ tokens }) => tokens);
  return [...document.matchAll(/^ {4}(get|post|put|patch|delete):$[^]*?operationId: (\w+)/gm)].flatMap(
    ([, method, action = ""]) => (method !== "get" || revealing.includes(action) ? [action] : []),
  );
}

/** The stored names of the facts that the audit log follows, and the names of all the fields within them. */
export function auditedNames(files: JavaFile[]): { kinds: string[]; fields: string[] } {
  const records = files.filter(({ name }) => name.startsWith("core/")).flatMap(recordsOf);
  const facts = records.filter(({ annotations, isFact }) => isFact && !annotations.includes("@Unaudited"));
  const reached = new Set(facts);
  const fields = new Set<string>();
  const named = (name: string, from: JavaRecord) => {
    const all = records.filter((record) => record.name === name);
    const beside = all.filter((record) => record.file === from.file);
    return beside.length > 0 ? beside : all.filter((record) => path.basename(record.file) === name);
  };
  for (const record of reached) {
    for (const { name, declaration } of record.components) {
      if (declaration.includes("@Unaudited")) continue;
      fields.add(name);
      for (const type of declaration) for (const inner of named(type, record)) reached.add(inner);
    }
  }
  return {
    kinds: facts.flatMap(({ annotations }) => /@StoredAs\("(.*?)"/.exec(annotations)?.[1] ?? []),
    fields: [...fields],
  };
}

export function jobNames(files: JavaFile[]): string[] {
  return files.flatMap(({ tokens }) =>
    Array.from(
      tokens.join(" ").matchAll(/implements [^{]*\bJob\b.*? name \( \) \{ return "(.*?)"/gs),
      ([, name = ""]) => name,
    ),
  );
}
