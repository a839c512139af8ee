import { Button, Loader, Stack, Text, TextInput } from "@mantine/core";
import { SearchIcon } from "lucide-react";
import { useState } from "react";
import { useSearch } from "../api/search.ts";
import { t } from "../language/t.ts";
import { Notice } from "../ui/Status.tsx";
import type { Payer } from "./methods.ts";

const MOST_OF_EACH = 5;

export function PayerSearch({ onChoose }: { onChoose: (payer: Payer) => void }) {
  const [text, setText] = useState("");
  const { found, error, busy } = useSearch(text);
  const payers = [
    ...(found?.customers ?? []).slice(0, MOST_OF_EACH).map(({ id, name, phone }) => ({ customer: id, name, phone })),
    ...(found?.connections ?? [])
      .slice(0, MOST_OF_EACH)
      .map(({ login, customerName }) => ({ login, name: customerName })),
  ];
  return (
    <Stack>
      <TextInput
        label={t("Who is paying?")}
        placeholder={t("Name, phone or login")}
        data-autofocus
        autoCapitalize="none"
        maxLength={100}
        leftSection={busy ? <Loader size={16} /> : <SearchIcon size={16} />}
        value={text}
        onChange={({ target }) => setText(target.value)}
      />
      {error && <Notice tone="bad">{error.message}</Notice>}
      {found && payers.length === 0 && <Text c="dimmed">{t("No customer matches")}</Text>}
      <PayerButtons payers={payers} onChoose={onChoose} />
    </Stack>
  );
}

type NamedPayer = Payer & { name?: string | null; phone?: string | null };

export function PayerButtons({ payers, onChoose }: { payers: NamedPayer[]; onChoose: (payer: Payer) => void }) {
  return (
    <Stack gap="xs">
      {payers.map(({ login, customer, name, phone }) => (
        <Button
          key={login ?? `#${customer ?? ""}`}
          variant="default"
          justify="start"
          onClick={() => onChoose(login ? { login } : { customer })}
        >
          {[login, name, phone].filter(Boolean).join(" · ")}
        </Button>
      ))}
    </Stack>
  );
}
