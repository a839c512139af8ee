import { Combobox, Group, Kbd, Loader, TextInput, useCombobox } from "@mantine/core";
import { useHotkeys } from "@mantine/hooks";
import { SearchIcon } from "lucide-react";
import { useEffect, useRef, useState } from "react";
import { useNavigate } from "react-router";
import { useSearch } from "../api/search.ts";
import { ACCESS } from "../connections/access.tsx";
import { t } from "../language/t.ts";
import { addressOf } from "../ui/addresses.ts";
import { Aside } from "../ui/Screen.tsx";
import { Status } from "../ui/Status.tsx";
import { useBackCloses } from "../ui/useBackCloses.ts";

/** On every screen, because every call starts with finding the caller. */
export function Search({ onGo }: { onGo: () => void }) {
  const navigate = useNavigate();
  const combobox = useCombobox();
  const input = useRef<HTMLInputElement>(null);
  const [text, setText] = useState("");
  const { found, busy, error } = useSearch(text);
  const label = t("Search login, name, phone, MAC or IP");
  useHotkeys([["/", () => input.current?.focus()]]);

  useBackCloses(combobox.dropdownOpened, () => combobox.closeDropdown());

  const { selectFirstOption } = combobox;
  useEffect(() => void selectFirstOption(), [found, selectFirstOption]);

  const go = (address: string) => {
    setText("");
    combobox.closeDropdown();
    input.current?.blur();
    onGo();
    void navigate(address);
  };

  return (
    <Combobox store={combobox} onOptionSubmit={go} shadow="md">
      <Combobox.Target withExpandedAttribute>
        <TextInput
          ref={input}
          flex={1}
          maw={480}
          role="combobox"
          aria-label={label}
          placeholder={label}
          autoCapitalize="none"
          maxLength={100}
          leftSection={busy ? <Loader size={16} /> : <SearchIcon size={16} />}
          rightSection={
            <Kbd size="xs" visibleFrom="md">
              /
            </Kbd>
          }
          value={text}
          onChange={({ target }) => {
            setText(target.value);
            combobox.openDropdown();
          }}
          onBlur={() => combobox.closeDropdown()}
        />
      </Combobox.Target>
      <Combobox.Dropdown hidden={!found && !error}>
        {error && <Combobox.Empty>{error.message}</Combobox.Empty>}
        <Combobox.Options aria-label={label} mah="70dvh" style={{ overflowY: "auto" }}>
          {found?.connections.map((connection) => (
            <Combobox.Option key={connection.login} value={addressOf.connection(connection.login)}>
              <Group justify="space-between" wrap="nowrap">
                <div>
                  {connection.login}
                  <Aside>{connection.customerName}</Aside>
                </div>
                <Status look={ACCESS[connection.access]} />
              </Group>
            </Combobox.Option>
          ))}
          {found?.customers.map((customer) => (
            <Combobox.Option key={customer.id} value={addressOf.customer(customer.id)}>
              {customer.name}
              <Aside>{[t("Customer"), customer.phone, customer.area].filter(Boolean).join(" · ")}</Aside>
            </Combobox.Option>
          ))}
          {found?.connections.length === 0 && found.customers.length === 0 && (
            <Combobox.Option value={addressOf.why(text.trim())}>
              {t("Nobody matches. See whether this login has tried to connect")}
            </Combobox.Option>
          )}
        </Combobox.Options>
      </Combobox.Dropdown>
    </Combobox>
  );
}
