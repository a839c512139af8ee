import { expect, test } from "@playwright/test";
import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { catalogue } from "../admin/src/language/id/api/catalogue.ts";
import { BLANK } from "../admin/src/language/phrasebook.ts";
import { ADMIN, adminTranslations } from "./admin-words.ts";
import { allTemplates, auditedActions, auditedNames, jobNames, shownTexts } from "./api-words.ts";
import { javaFiles, textsOf, tokensOf } from "./java.ts";

const templates = Object.keys({
  ...catalogue.sentences,
  ...catalogue.clauses,
  ...catalogue.changes,
  ...catalogue.notes,
});

/** Java may add what is at either end of a text in another place, so the ends do not count. */
function gist(template: string): string {
  return template
    .replace(BLANK, "{}")
    .replace(/(\{\})+/g, "{}")
    .replace(/^(\{\}|[ ,.])+|(\{\}|[ ,.])+$/g, "");
}

const lacking = (names: string[], translations: object) => names.filter((name) => !Object.hasOwn(translations, name));

test.describe("the API's words", () => {
  let java: ReturnType<typeof javaFiles>;
  test.beforeAll(() => {
    java = javaFiles();
  });

  test("each text that can reach the admin has its Indonesian in language/id/api", () => {
    const translated = new Set(templates.map(gist));
    const shown = shownTexts(java);

    expect(shown.length).toBeGreaterThan(500);
    expect(shown.filter(({ template }) => !translated.has(gist(template)))).toEqual([]);
  });

  test("so has each job, and each action, kind and field of the audit log", () => {
    const { kinds, fields } = auditedNames(java);

    expect.soft(lacking(jobNames(java), catalogue.jobs)).toEqual([]);
    expect.soft(lacking(auditedActions(java), catalogue.actions)).toEqual([]);
    expect.soft(lacking(kinds, catalogue.kinds)).toEqual([]);
    expect.soft(lacking(fields, catalogue.fields)).toEqual([]);
  });

  test("no translation outlives its text", () => {
    const said = new Set(allTemplates(java).map(gist));
    const named = new Set(java.flatMap(({ tokens }) => tokens));
    const names = Object.keys({ ...catalogue.jobs, ...catalogue.actions, ...catalogue.kinds, ...catalogue.fields });

    expect.soft(templates.filter((template) => !said.has(gist(template)))).toEqual([]);
    expect.soft(names.filter((name) => !named.has(name) && !said.has(name))).toEqual([]);
  });
});

test("a concatenation is read as one template for each of its branches", () => {
  const source = `// "A comment"
    throw new Conflict(null, "The \\"" + plan.name("x") + "\\" is " + (late ? "over" : "due in " + (days + 1)));
    return "Both %s and %d".formatted(one, other);`;

  expect(textsOf(tokensOf(source))).toEqual([
    { template: "x", calls: ["plan.name", "new.Conflict"] },
    { template: 'The "{}" is over', calls: ["new.Conflict"] },
    { template: 'The "{}" is due in {}{}', calls: ["new.Conflict"] },
    { template: "Both {} and {}", calls: [] },
  ]);
});

test("each of the admin's own texts is used, and is translated once", async () => {
  const screens = readdirSync(ADMIN, { recursive: true, encoding: "utf8" })
    .filter((file) => /\.tsx?$/.test(file) && !file.startsWith("language/id/"))
    .map((file) => readFileSync(path.join(ADMIN, file), "utf8"))
    .join();
  const texts = (await adminTranslations()).map(([english]) => english);

  expect.soft(texts.filter((text) => !screens.includes(JSON.stringify(text)))).toEqual([]);
  expect.soft(texts.filter((text, place) => texts.indexOf(text) !== place)).toEqual([]);
});
