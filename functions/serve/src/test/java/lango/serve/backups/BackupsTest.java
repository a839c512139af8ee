package lango.serve.backups;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.List;
import lango.core.problems.Unavailable;
import lango.serve.options.InstallationOptions;
import lango.serve.options.ServeOptions;
import lango.serve.parts.DataFolder;
import lango.serve.parts.FileSecrets;
import lango.serve.parts.Parts;
import lango.serve.store.Keys;
import lango.serve.store.SqliteStore;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

class BackupsTest {
    @Command
    static final class AnyCommand {
        @Mixin
        final InstallationOptions installation = new InstallationOptions();
    }

    private final Parts parts = new Parts();
    private ZonedDateTime now = ZonedDateTime.parse("2027-01-10T14:00:00+07:00[Asia/Jakarta]");
    private DataFolder data;

    @TempDir
    Path temp;

    @BeforeEach
    void open() {
        data = parts.own(DataFolder.open(temp.resolve("it's $(my) data")));
        parts.own(new SqliteStore(data));
    }

    @AfterEach
    void close() {
        parts.close();
    }

    private ServeOptions optionsOf(String settings) throws IOException {
        AnyCommand command = new AnyCommand();
        ServeOptions.parserOf(command)
                .parseArgs("--settings=" + Files.writeString(temp.resolve("lango.conf"), settings));
        return command.installation.settle();
    }

    private Backups backupsWith(String settings) throws IOException {
        return new Backups(data, optionsOf(settings), () -> now, () -> {});
    }

    private void runFor(Backups backups, int hours) {
        for (int hour = 0; hour < hours; hour++) {
            now = now.plusHours(1);
            backups.doWhatIsDue();
        }
    }

    private List<String> kept() {
        return BackupFolder.in(data.path()).all().stream()
                .map(backup -> backup.file().getFileName().toString())
                .toList();
    }

    @Test
    void oneIsTakenEachNightAtThreeInTheOperatorsZoneAndOnlyTheSetNumberStay() throws IOException {
        Backups backups = backupsWith("keep-backups = 2");

        runFor(backups, 12);
        assertThat(kept()).as("a new installation's first").containsExactly("nightly-20270110T080000Z.db");
        runFor(backups, 60);
        assertThat(kept()).containsExactly("nightly-20270112T200000Z.db", "nightly-20270111T200000Z.db");

        for (int presses = 0; presses < 5; presses++) {
            now = now.plusMinutes(1);
            backups.takeNow();
        }
        assertThat(kept()).hasSize(5).endsWith("nightly-20270112T200000Z.db", "nightly-20270111T200000Z.db");
    }

    @Test
    void aBackupFromUnderAWrongClockStopsNoLaterOne() throws IOException {
        Backups backups = backupsWith("keep-backups = 1");
        now = now.plusYears(10);
        backups.doWhatIsDue();

        now = now.minusYears(10);
        backups.doWhatIsDue();

        assertThat(kept()).contains("nightly-20270110T070000Z.db");
    }

    @Test
    void theCommandGetsTheBackupAndItsKeysAndIsTriedAgainEachHour() throws IOException {
        Path away = temp.resolve("away");
        Backups backups = backupsWith("backup-command = cp \"$LANGO_BACKUP\" \"$LANGO_KEYS\" " + away);

        backups.doWhatIsDue();
        assertThat(backups.copyFailure().orElseThrow()).contains("status 1");
        Files.createDirectory(away);
        backups.doWhatIsDue();
        assertThat(away).isEmptyDirectory();

        runFor(backups, 1);
        assertThat(backups.copyFailure()).isEmpty();
        Snapshot.verify(away.resolve(kept().get(0)), new Keys(away.resolve("keys.json")));
    }

    @Test
    void theOwnerIsToldOfAFailingBackupOnceADayAndAgainIfThatDidNotArrive() throws IOException {
        Backups backups = backupsWith("backup-command = false");
        List<Integer> toldAt = new ArrayList<>();
        BackupAlarm alarm = new BackupAlarm(
                backups, taken -> taken && toldAt.add(now.getHour()) && toldAt.size() > 1, () -> now.toInstant());
        alarm.check();
        backups.doWhatIsDue();

        for (int hour = 0; hour < 30; hour++) {
            alarm.check();
            now = now.plusHours(1);
        }

        assertThat(toldAt).containsExactly(14, 15, 15);
    }

    @Test
    void aBackupThatFailsPushesOutNoGoodOne() throws IOException {
        Backups backups = backupsWith("keep-backups = 1");
        backups.doWhatIsDue();
        List<String> good = kept();
        data.writePrivately(FileSecrets.KEYS, "{\"1\": \"another key\"}");
        now = now.plusDays(1);

        assertThatThrownBy(backups::doWhatIsDue).isInstanceOf(Unavailable.class);

        assertThat(backups.takeFailure().orElseThrow()).contains("are not those of");
        assertThat(data.folder("backups").toFile().list()).hasSameElementsAs(good);
    }
}
