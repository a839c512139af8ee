import { CloseButton, Combobox, Input, Loader, TextInput, useCombobox } from "@mantine/core";
import { useMutation } from "@tanstack/react-query";
import { SearchIcon } from "lucide-react";
import { useEffect, useRef, useState } from "react";
import { api } from "../api/client.ts";
import { useGet } from "../api/queries.ts";
import { useSearch } from "../api/search.ts";
import { type FieldProps, inputProps } from "../forms/fields.tsx";
import { t } from "../language/t.ts";
import { useCan } from "../signin/me.ts";
import { addressOf } from "../ui/addresses.ts";
import { Aside, TextLink } from "../ui/Screen.tsx";

/** No customer's id. */
const NEW = "+";

export function CustomerLink({ id }: { id: string }) {
  const customer = useGet("/customers/{id}", { id }).data;
  return <TextLink to={addressOf.customer(id)}>{customer?.name ?? t("Customer")}</TextLink>;
}

/** Finds a customer by name or phone, or makes one, and gives their id. */
export function CustomerField(props: FieldProps<string>) {
  return props.of.value ? <Chosen {...props} id={props.of.value} /> : <Finder {...props} />;
}

function Chosen({ of, label, id }: FieldProps<string> & { id: string }) {
  const customer = useGet("/customers/{id}", { id }).data;
  return (
    <Input.Wrapper label={label} labelElement="div" error={of.problem}>
      <Input
        component="div"
        multiline
        rightSection={<CloseButton aria-label={t("Clear")} onClick={() => of.set(null)} />}
        rightSectionPointerEvents="all"
      >
        {customer?.name ?? "…"}
      </Input>
    </Input.Wrapper>
  );
}

function Finder(props: FieldProps<string>) {
  const { of } = props;
  const combobox = useCombobox();
  const input = useRef<HTMLInputElement>(null);
  const [text, setText] = useState("");
  const name = text.trim();
  const { found, busy } = useSearch(text);
  const mayAdd = useCan()("serve") && /\p{L}/u.test(name);
  const adding = useMutation({ mutationFn: () => api.post("/customers", { body: { name } }) });
  // A name that is only typed would be dropped, so it keeps the form from being sent.
  useEffect(() => input.current?.setCustomValidity(name && t("Choose from the list, or empty this field.")), [name]);

  const choose = (id: string) => {
    combobox.closeDropdown();
    if (id !== NEW) of.set(id);
    else if (!adding.isPending) adding.mutate(undefined, { onSuccess: (added) => of.set(added.id) });
  };
  return (
    <Combobox store={combobox} onOptionSubmit={choose} shadow="md">
      <Combobox.Target withExpandedAttribute>
        <TextInput
          {...inputProps(props)}
          ref={input}
          role="combobox"
          error={adding.error?.message ?? of.problem}
          placeholder={t("Search by name or phone")}
          maxLength={100}
          leftSection={busy || adding.isPending ? <Loader size={16} /> : <SearchIcon size={16} />}
          value={text}
          onChange={({ target }) => {
            setText(target.value);
            combobox.openDropdown();
          }}
          onFocus={() => combobox.openDropdown()}
          onBlur={() => combobox.closeDropdown()}
        />
      </Combobox.Target>
      <Combobox.Dropdown hidden={!found}>
        <Combobox.Options aria-label={t("Customers")} mah={240} style={{ overflowY: "auto" }}>
          {found?.customers.map((customer) => (
            <Combobox.Option key={customer.id} value={customer.id}>
              {customer.name}
              <Aside>{[customer.phone, customer.area].filter(Boolean).join(" · ")}</Aside>
            </Combobox.Option>
          ))}
          {mayAdd && (
            <Combobox.Option value={NEW} aria-label={t("Add as a new customer")}>
              {t("Add as a new customer")}
              <Aside>{name}</Aside>
            </Combobox.Option>
          )}
          {!mayAdd && found?.customers.length === 0 && <Combobox.Empty>{t("No customer matches")}</Combobox.Empty>}
        </Combobox.Options>
      </Combobox.Dropdown>
    </Combobox>
  );
}
