package lango.imports.tables;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import lango.core.importfile.Field;
import lango.imports.text.Tidy;

/** The English and Indonesian headers of each field. Where a table has two for one field, the earlier word wins. */
final class HeaderWords {
    private static final Pattern HINT = Pattern.compile("[(\\[][^)\\]]{0,100}[)\\]]");
    private static final int MAX_LENGTH = 200;
    private static final Map<String, Meaning> MEANINGS = new HashMap<>();

    static {
        for (Field field : Field.values()) {
            String[] words = wordsFor(field).split(" ", -1);
            IntStream.range(0, words.length).forEach(rank -> MEANINGS.put(words[rank], new Meaning(field, rank)));
        }
    }

    record Meaning(Field field, int rank) {}

    private HeaderWords() {}

    static Optional<Meaning> meaningOf(String header) {
        return Optional.ofNullable(MEANINGS.get(wordOf(header)));
    }

    /** Without hints such as "(YYYY-MM-DD)". */
    static String wordOf(String header) {
        return header.length() > MAX_LENGTH
                ? ""
                : Tidy.word(HINT.matcher(Tidy.plain(header)).replaceAll(""));
    }

    private static String wordsFor(Field field) {
        return switch (field) {
            case LOGIN ->
                "login pppoeusername usernamepppoe pppoeuser userpppoe pppoelogin akunpppoe username user loginname loginid"
                        + " namapengguna namauser pengguna userid akun account";
            case PASSWORD ->
                "pppoepassword passwordpppoe passpppoe password katasandi sandi pass passwd pwd katakunci secret";
            case PLAN ->
                "plan planid planname profile profil profilename package packagename paket namapaket paketinternet"
                        + " paketlangganan namebp internetplan serviceplan tariff";
            case EXPIRES_AT ->
                "expiresat expiredat expires expiry expirydate expiration expirationdate expired expire expireddate expiredate"
                        + " expireson expdate exp tanggalexpired tglexpired tanggalexpire kedaluwarsa kadaluarsa kadaluwarsa"
                        + " tanggalkedaluwarsa tanggalkadaluarsa tglkadaluarsa berlakusampai berlakuhingga aktifsampai paiduntil"
                        + " paidthrough validuntil validto enddate tanggalberakhir masaaktif duedate jatuhtempo tanggaljatuhtempo tgljatuhtempo";
            case STATIC_IP ->
                "staticip staticipaddress ipstatis ipstatik ipaddress alamatip remoteaddress framedipaddress pppoeip ip";
            case STANDING -> "standing status statuspelanggan accountstatus disabled";
            case RESTRICTED -> "restricted dibatasi";
            case AUTO_ISOLATION ->
                "autoisolation autoisolationenabled autoisolasi autoisolir isolasiotomatis isolirotomatis";
            case AUTO_RENEW -> "autorenew autorenewal perpanjangotomatis perpanjanganotomatis";
            case CUSTOMER ->
                "customerid customernumber customerno idpelanggan nopelanggan nomorpelanggan kodepelanggan customer pelanggan";
            case NAME -> "fullname namalengkap customername namapelanggan subscribername clientname name nama";
            case PHONE ->
                "phone phonenumber phoneno mobile mobilenumber mobilephone telephone tel msisdn notelepon nomortelepon telepon"
                        + " notelp telp notelpon telpon nohp nomorhp hp handphone nohandphone whatsapp nowhatsapp nomorwhatsapp nowa nomorwa wa nohpwa";
            case EMAIL -> "email emailaddress alamatemail surel mail";
            case BALANCE -> "balance accountbalance saldo sisasaldo credit deposit";
            case BILLING -> "billing billingtype subscriptiontype tipelangganan jenislangganan";
            case BILLING_DAY -> "billingday haritagihan tanggaltagihan";
            case TIME_LIMIT -> "timelimit timelimitseconds limituptime bataswaktu";
            case DATA_LIMIT -> "datalimit datalimitbytes limitbytestotal batasdata";
            case COMMENT -> "comment komentar";
            case ADDRESS ->
                "streetaddress installationaddress alamatpemasangan alamatlengkap alamatpelanggan alamatrumah address alamat street";
            case AREA ->
                "area areaname namaarea wilayah zone zona estate village desa dusun kampung kelurahan district kecamatan";
            case NOTES -> "notes note catatan keterangan ket remarks remark";
            case LOCATION ->
                "coordinates koordinat titikkoordinat tikor latlong latlng gps maplink googlemaps linkmaps maps sharelok location lokasi";
            case LATITUDE -> "latitude locationlatitude lat lintang";
            case LONGITUDE -> "longitude locationlongitude lng lon long bujur";
        };
    }
}
