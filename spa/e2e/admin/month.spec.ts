import type { Locator } from "@playwright/test";
import { keepPicture } from "../harness/pictures.ts";
import type { Desk } from "./desk.ts";
import { englishOn } from "./english.ts";
import { expect, PASSWORD, signedOutTest as test } from "./test.ts";

const OWNER = { email: "sari@desa.example", name: "Bu Sari", role: "owner" };
const PLAN = {
  name: "Rumah 10",
  service: "pppoe",
  price: "150000",
  period: "P1M",
  uploadKbps: 2000,
  downloadKbps: 10000,
};
const OLD_BOOK = `Login;Kata sandi;Paket;Nama;Telepon;Wilayah;Alamat;Saldo;Berlaku sampai;Hobi
budi;rahasia1;Rumah 10;Budi Santoso;081234567801;Sukamaju;Jl. Mawar 1;20000;2027-01-20;Mancing
wati;rahasia2;Rumah 10;Wati Lestari;081234567802;Sukamaju;Jl. Mawar 7;;2027-01-27;
joko;rahasia3;Rumah 10;Joko Susilo;8,12E+10;Cibiru;Gang Melati 3;;2027-01-22;
dewi;rahasia4;Rumah 10;Dewi Anggraini;081234567804;Sukamaju;Jl. Mawar 9;;2027-03-01;
budi;rahasia5;Rumah 10;Budi Lagi;;Cibiru;;;2027-01-20;`;

/** Of currencies, of the routers' address list, and of a token that `lango dev` makes. */
const NAMES = /^[A-Z]{3} · |^(→ )?restricted$|The FreeRADIUS of lango dev$/;

test.use({ viewport: { width: 390, height: 844 }, hasTouch: true, locale: "id-ID", timezoneId: "Asia/Jakarta" });
test.describe.configure({ timeout: 240_000 });

async function expectIndonesian(desk: Desk, name: string): Promise<void> {
  await desk.settled();
  const english = (await englishOn(desk.page)).filter((text) => !NAMES.test(text));
  expect.soft(english, `English in ${name}`).toEqual([]);
  await keepPicture(desk.page, `month ${name}`, !(await desk.dialog.isVisible()));
}

/** Two taps are all that it takes, so a task that needs a third fails here. */
async function startFromDashboard(desk: Desk, taps: [Locator] | [Locator, Locator], started: Locator): Promise<void> {
  await desk.open("/");
  await expect(started).toHaveCount(0);
  await expect(taps[0]).toBeInViewport();
  for (const control of taps) await control.tap();
  await expect(started).toBeAttached();
}

test("an operator's month on a phone, in Indonesian", async ({ desk, page, lango }) => {
  const button = (name: string | RegExp, within = desk.main) => within.getByRole("button", { name, exact: true });
  const submit = () => desk.dialog.locator("[type=submit]").tap();
  const owing = desk.main.getByRole("listitem");
  const wakeOn = async (day: string) => {
    const morning = new Date(`${day}T08:00:00+07:00`);
    await lango.holdClock(morning);
    await page.clock.setSystemTime(morning);
    await lango.sweep();
  };
  const signIn = async () => {
    await expect(
      await page.request.post("/api/v1/session", { data: { email: OWNER.email, password: PASSWORD } }),
    ).toBeOK();
    await page.goto("/admin/");
  };

  await wakeOn("2027-01-02");
  await lango.api("PATCH", "/settings", {
    timeZone: "Asia/Jakarta",
    currency: "IDR",
    operator: { name: "Desa Net", language: "id" },
    billing: { spendBalance: true },
  });
  await lango.api("PUT", "/plans/rumah-10", PLAN);
  await lango.api("PUT", "/routers/menara", {
    nasIdentifier: "Menara",
    address: "127.0.0.2",
    radiusSecret: "rahasia-radius",
  });
  const { link } = await lango.api<{ link: { token: string } }>("POST", "/staff", OWNER);
  await expect(
    await page.request.post("/api/v1/staff-links/use", { data: { token: link.token, password: PASSWORD } }),
  ).toBeOK();

  await test.step("the old book is imported", async () => {
    const file = page.locator("input[type=file]");
    const menu = [
      page.getByRole("button", { name: "Menu" }),
      page.getByRole("link", { name: "Impor", exact: true }),
    ] as const;
    await startFromDashboard(desk, [...menu], file);
    await file.setInputFiles({ name: "pelanggan.csv", mimeType: "text/csv", buffer: Buffer.from(OLD_BOOK) });
    await expect(desk.main).toContainText('Kolom ini tidak diimpor: "Hobi".');
    await expect(desk.row("Baris 6")).toContainText('Login "budi" sudah ada di baris 2.');
    await expectIndonesian(desk, "import preview");

    await button("Impor").tap();
    await desk.complete();
    await expect(desk.main.getByText("Impor selesai")).toBeVisible({ timeout: 60_000 });
    await page.getByRole("tab", { name: /^Semua baris/ }).tap();
    await expect(desk.row("Budi Santoso")).toContainText(/paket rumah-10, aktif sampai .*, saldo \+20000/);
    await expect(desk.row("Joko Susilo")).toContainText("lembar kerja telah membulatkannya");
    await expectIndonesian(desk, "import report");
  });

  await test.step("a subscriber is added, after two slips of the finger", async () => {
    await startFromDashboard(desk, [button("Tambah pelanggan")], desk.dialog);
    const person = { Nama: "Rina Marlina", Telepon: "0812x", Alamat: "Jl. Kenanga 2", Wilayah: "Cibiru" };
    await desk.fill({
      ...person,
      Paket: "rumah-10",
      Login: "rina",
      "Kata sandi": "rahasia6",
      "Pembayaran pertama": "cash",
    });
    await submit();
    await desk.expectRefusal(400);
    await expect(desk.dialog.getByLabel("Telepon")).toHaveAccessibleDescription(/^Harus berupa nomor telepon/);
    await expectIndonesian(desk, "wrong phone");

    await desk.fill({ Telepon: "081234567806", Login: "budi" });
    await submit();
    await desk.expectRefusal(409);
    await expect(desk.dialog).toContainText('Sambungan "budi" sudah ada');

    await desk.fill({ Login: "rina" });
    await submit();
    await expect(desk.dialog).toContainText("lunas sampai 2 Feb 2027");
    await expectIndonesian(desk, "for the installer");
    await button("Tutup", desk.dialog).first().tap();
  });

  await wakeOn("2027-01-25");
  await signIn();

  await test.step("those who owe in one area are found and reminded", async () => {
    const remind = owing.getByRole("link", { name: "Ingatkan" });
    await expectIndonesian(desk, "dashboard");
    await startFromDashboard(desk, [button("Belum bayar")], remind.first());
    await expect(owing.filter({ hasText: "Joko Susilo" })).toBeVisible();
    await desk.main.getByLabel("Wilayah").selectOption("Sukamaju");
    await expect(owing).toHaveText([/Budi Santoso.*130\.000.*Terisolir/, /Wati Lestari.*150\.000/]);
    await expect(desk.main).toContainText(/Total 2 tagihan\D*280\.000/);
    await expectIndonesian(desk, "who owes");

    const reminder = new URL((await remind.first().getAttribute("href")) ?? "");
    expect(reminder.origin + reminder.pathname).toBe("https://wa.me/6281234567801");
    expect(reminder.searchParams.get("text")).toMatch(/Budi Santoso.*130\.000.*\/portal\/\?pay=/s);
    expect(reminder.searchParams.get("text")).toMatch(/bayar/i);
  });

  await test.step("one of them pays, and is back online", async () => {
    const payer = desk.dialog.getByLabel("Siapa yang membayar?");
    await startFromDashboard(desk, [button("Terima pembayaran")], payer);
    await payer.fill("budi");
    await desk.dialog.getByText("Budi Santoso").first().tap();
    await expect(desk.dialog.getByLabel("Nominal")).toHaveValue("130000");
    await desk.fill({ Catatan: "Titip lewat adiknya" });
    await expectIndonesian(desk, "payment");
    await submit();
    await expect(desk.dialog).toContainText(/130\.000 diterima/);
    await expectIndonesian(desk, "receipt");
    await button("OK", desk.dialog).tap();
    expect(await lango.api("GET", "/connections/budi")).toMatchObject({ access: "active" });
  });

  await wakeOn("2027-02-01");
  await signIn();

  await test.step("an outage is announced", async () => {
    const message = "Kabel putus, normal lagi pukul 15.00";
    await startFromDashboard(desk, [button("Umumkan")], desk.dialog);
    await desk.fill({ "Untuk siapa": "area", Wilayah: "Sukamaju", Pesan: message });
    await expect(button("Tampilkan di portal saja", desk.dialog)).toBeVisible();
    await expectIndonesian(desk, "announcement");
    await submit();
    await expect(desk.main).toContainText(message);
    expect(await (await page.request.get("/api/v1/portal/visit")).text()).toContain(message);
  });

  await test.step("what the month has left behind is in Indonesian, on every screen", async () => {
    const { customer } = await lango.api<{ customer: string }>("GET", "/connections/budi");
    const menu = await page
      .locator("nav a")
      .evaluateAll((links) => links.map((each) => each.getAttribute("href") ?? ""));
    expect(menu.length).toBeGreaterThan(15);
    const inner = ["/connections/budi", `/customers/${customer}`, "/routers/menara", "/why?login=joko", "/account"];
    for (const address of [...menu.map((href) => href.replace("/admin", "") || "/"), ...inner]) {
      await desk.open(address);
      await expectIndonesian(desk, `screen ${address}`);
      for (const [place, tab] of (await desk.main.getByRole("tab").all()).slice(1).entries()) {
        await tab.tap();
        await expectIndonesian(desk, `screen ${address} tab ${place + 2}`);
      }
    }

    await desk.open(`/customers/${customer}`);
    await page.getByRole("tab", { name: "Mutasi saldo" }).tap();
    await expect(desk.main.locator("tbody tr")).toContainText(["Perpanjangan", "Tunai", "Saldo bawaan dari impor"]);
    await desk.open("/audit");
    await expect(desk.row("Catat pembayaran").first()).toContainText("Titip lewat adiknya");
  });
});

test("the search for English finds it in a text, a label and a field's name", async ({ page }) => {
  await page.setContent(`<p>Saldo tidak cukup</p><p>Saldo is too low</p><input aria-label="Search"><b>graceDays</b>`);
  expect(await englishOn(page)).toEqual(["Saldo is too low", "Search", "graceDays"]);
});
