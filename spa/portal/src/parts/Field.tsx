const KINDS = {
  text: { autocomplete: "name" },
  login: { autocomplete: "username", autocapitalize: "none", spellcheck: false },
  code: { autocomplete: "off", autocapitalize: "characters", spellcheck: false, class: "code" },
  reference: { autocomplete: "off", autocapitalize: "none", spellcheck: false },
  password: { type: "password", autocomplete: "current-password" },
  newPassword: { type: "password", autocomplete: "new-password", minLength: 8 },
  phone: { type: "tel", autocomplete: "tel" },
  email: { type: "email", autocomplete: "email" },
  amount: { inputMode: "decimal", autocomplete: "off" },
} as const;

interface Props {
  label: string;
  name: string;
  kind: keyof typeof KINDS;
  hint?: string;
  optional?: boolean;
  initial?: string | null;
}

export function Field({ label, name, kind, hint, optional, initial }: Props) {
  const attributes: object = KINDS[kind];
  return (
    <label>
      {label}
      <input {...attributes} name={name} required={!optional} defaultValue={initial ?? ""} />
      {hint && <small>{hint}</small>}
    </label>
  );
}
