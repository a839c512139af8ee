import { NativeSelect } from "@mantine/core";
import { useDebouncedValue } from "@mantine/hooks";
import { keepPreviousData, useQuery } from "@tanstack/react-query";
import { api } from "../api/client.ts";
import type { Row } from "../api/contract.ts";
import { LongTextField, optionsOf, TextField } from "../forms/fields.tsx";
import { Form } from "../forms/Form.tsx";
import { askingAction, formAction } from "../forms/formActions.tsx";
import { SUBSCRIBER_LANGUAGES, useSettings } from "../language/operator.ts";
import { t } from "../language/t.ts";
import { useFilter } from "../lists/filters.tsx";
import { PagedList } from "../lists/PagedList.tsx";
import { Notice, Status } from "../ui/Status.tsx";
import { NOTICE_KINDS } from "./names.ts";

type Template = Row<"/notice-templates">;
type Words = Pick<Template, "subject" | "text">;

const titleOf = ({ kind, language }: Template) => `${NOTICE_KINDS[kind]}, ${SUBSCRIBER_LANGUAGES[language]}`;

export function Templates() {
  const chosen = useFilter("language");
  const usual = useSettings().operator.language;
  const language = chosen.value ?? usual;
  return (
    <PagedList
      path="/notice-templates"
      params={{}}
      only={(template) => template.language === language}
      filters={
        <NativeSelect
          aria-label={t("Language")}
          data={optionsOf(SUBSCRIBER_LANGUAGES)}
          value={language}
          onChange={({ target }) => chosen.set(target.value)}
        />
      }
      empty={t("No notices here")}
      idOf={titleOf}
      columns={[
        {
          title: t("Message"),
          cell: (template) => (
            <>
              {titleOf(template)} {template.edited && <Status look={[t("Edited"), "good"]} />}
            </>
          ),
        },
        { title: t("Text"), cell: (template) => template.text },
      ]}
      actions={(template) => [
        formAction(t("Edit"), "manage", titleOf(template), <TemplateForm template={template} />),
        template.edited &&
          askingAction(t("Reset"), "manage", titleOf(template), {
            text: t("Your words are replaced by Lango's own."),
            run: () =>
              api.delete("/notice-templates/{kind}/{language}", { kind: template.kind, language: template.language }),
          }),
      ]}
    />
  );
}

function TemplateForm({ template }: { template: Template }) {
  const { kind, language, subject, text, placeholders } = template;
  const blanks = placeholders.map((name) => `{{${name}}}`).join(" ");
  return (
    <Form
      initial={{ subject, text }}
      send={(body) => api.put("/notice-templates/{kind}/{language}", { kind, language, body })}
      done={t("Saved")}
    >
      {(form) => (
        <>
          <TextField of={form.at("subject")} label={t("Subject of the email")} prose required />
          <LongTextField
            of={form.at("text")}
            label={t("Text")}
            hint={t("You can use {blanks}.", { blanks })}
            required
          />
          <Preview template={template} words={form.value} />
        </>
      )}
    </Form>
  );
}

function Preview({ template: { kind, language }, words }: { template: Template; words: Words }) {
  const [body] = useDebouncedValue(words, 500);
  const preview = useQuery({
    queryKey: ["preview", kind, language, body],
    queryFn: () => api.post("/notice-templates/{kind}/{language}/previews", { kind, language, body }),
    placeholderData: keepPreviousData,
    staleTime: "static",
  });
  if (preview.error) return <Notice tone="warn">{preview.error.message}</Notice>;
  return (
    preview.data && (
      <Notice tone="quiet" title={preview.data.subject}>
        {preview.data.text}
      </Notice>
    )
  );
}
