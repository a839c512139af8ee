import { Autocomplete, Button, Stack, Text } from "@mantine/core";
import { useMutation } from "@tanstack/react-query";
import { LocateFixedIcon } from "lucide-react";
import { useEffect, useRef } from "react";
import type { Binding } from "../forms/binding.ts";
import { inputProps, LongTextField, TextField } from "../forms/fields.tsx";
import { t } from "../language/t.ts";
import { useAreas } from "./areas.tsx";

export interface Place {
  address?: string | null;
  area?: string | null;
  notes?: string | null;
  /** Coordinates, or a link that has them. The API reads it. */
  mapLink?: string | null;
}

export function PlaceFields({ form }: { form: Binding<Place> }) {
  const area = form.at("area");
  return (
    <>
      <TextField of={form.at("address")} label={t("Street address")} prose />
      <Autocomplete
        {...inputProps({ of: area, label: t("Area"), hint: t("A village, an estate or a collector's round.") })}
        data={useAreas()}
        limit={8}
        value={area.value ?? ""}
        onChange={(text) => area.set(text.trim() ? text : null)}
      />
      <LocationField of={form.at("mapLink")} />
      <LongTextField of={form.at("notes")} label={t("Notes")} hint={t("Only staff see them.")} />
    </>
  );
}

function LocationField({ of }: { of: Binding<string | null | undefined> }) {
  // A fix takes seconds, in which other fields are typed into.
  const latest = useRef(of);
  useEffect(() => void (latest.current = of));
  const locating = useMutation({
    mutationFn: locatePhone,
    onSuccess: ({ latitude, longitude }) => latest.current.set(`${latitude.toFixed(6)}, ${longitude.toFixed(6)}`),
  });
  return (
    <Stack gap={6} align="stretch">
      <TextField of={of} label={t("Location")} placeholder={t("Paste a map link or coordinates")} />
      <Button
        variant="default"
        leftSection={<LocateFixedIcon size={16} />}
        loading={locating.isPending}
        onClick={() => locating.mutate()}
      >
        {t("Use this phone's location")}
      </Button>
      <Text size="xs" c={locating.isError ? "var(--bad)" : "dimmed"} role="status">
        {locating.error?.message}
        {locating.data && t("Accurate to about {metres} m.", { metres: Math.ceil(locating.data.accuracy) })}
      </Text>
    </Stack>
  );
}

function locatePhone(): Promise<GeolocationCoordinates> {
  return new Promise((resolve, reject) => {
    const fail = (why: string) => reject(new Error(why));
    if (!isSecureContext) throw new Error(t("A phone gives its location only to an HTTPS address. Paste a map link."));
    navigator.geolocation.getCurrentPosition(
      ({ coords }) => resolve(coords),
      (error) =>
        fail(
          error.code === error.PERMISSION_DENIED
            ? t("Allow this site to use the location in your browser's settings, or paste a map link.")
            : t("The phone could not find its location. Try again outdoors, or paste a map link."),
        ),
      { enableHighAccuracy: true, timeout: 20_000 },
    );
  });
}
