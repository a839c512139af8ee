/** 32 characters, none of which is mistaken for another over the phone. */
const ALPHABET = "abcdefghijkmnpqrstuvwxyz23456789";

export function randomText(length = 24): string {
  return Array.from(crypto.getRandomValues(new Uint8Array(length)), (byte) => ALPHABET[byte % ALPHABET.length]).join(
    "",
  );
}

/** An id that the API takes, made from a name: "Home 10" becomes "home-10". */
function idFrom(name: string): string {
  const words = name
    .normalize("NFKD")
    .replace(/\p{M}/gu, "")
    .toLowerCase()
    .match(/[a-z0-9]+/g);
  return words?.join("-").slice(0, 56) ?? randomText(6);
}

/** PUT would replace whatever has the id already. */
export function unusedId(name: string, taken: { id?: string | null }[]): string {
  const id = idFrom(name);
  return taken.some((other) => other.id === id) ? `${id}-${randomText(4)}` : id;
}
