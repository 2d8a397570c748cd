package evenroute.app.platform;

import static org.assertj.core.api.Assertions.assertThat;

import evenroute.drawing.Palette;
import evenroute.evaluation.internal.DistanceScale;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PreferencesTest {
    @TempDir
    Path folder;

    @Test
    void theThemeAndTheLastEightFilesOutliveTheWindow() {
        Path file = folder.resolve("new/preferences.properties");
        Preferences today = new Preferences(file);
        Stream.of(1, 2, 3, 4, 5, 6, 7, 8, 9, 5).forEach(day -> today.addRecentFile(folder.resolve("day " + day)));
        today.useFolderOf(folder.resolve("day 5"), Preferences.Folder.WORK);
        today.usePalette(Palette.DARK);
        assertThat(today.save()).isTrue();

        Preferences tomorrow = new Preferences(file);

        assertThat(tomorrow.recentFiles())
                .extracting(recent -> recent.getFileName().toString().substring(4))
                .containsExactly("5", "9", "8", "7", "6", "4", "3", "2");
        assertThat(tomorrow.palette()).isEqualTo(Palette.DARK);
        assertThat(tomorrow.folder()).contains(folder);
    }

    @Test
    void twoWindowsDoNotUndoEachOthersChoices() {
        Path file = folder.resolve("preferences");
        Preferences left = new Preferences(file);
        Preferences right = new Preferences(file);
        left.useScale(DistanceScale.MILES);
        left.addRecentFile(folder.resolve("monday"));
        left.useFolderOf(folder.resolve("orders/today.csv"), Preferences.Folder.IMPORT);
        right.addRecentFile(folder.resolve("tuesday"));
        right.useFolderOf(folder.resolve("drivers/schedule.csv"), Preferences.Folder.EXPORT);
        left.save();
        right.save();

        Preferences next = new Preferences(file);

        assertThat(next.scale()).isEqualTo(DistanceScale.MILES);
        assertThat(next.recentFiles()).containsExactly(folder.resolve("tuesday"), folder.resolve("monday"));
        assertThat(next.folder(Preferences.Folder.IMPORT)).contains(folder.resolve("orders"));
        assertThat(next.folder(Preferences.Folder.WORK)).contains(folder.resolve("drivers"));
    }

    @Test
    void aWindowFromAScreenThatHasGoneIsBroughtOntoThisOne() {
        WindowLayout.Bounds laptop = new WindowLayout.Bounds(0, 30, 1366, 738);

        assertThat(new WindowLayout.Bounds(2000, -50, 1000, 1200).within(laptop))
                .isEqualTo(new WindowLayout.Bounds(366, 30, 1000, 738));
    }

    @Test
    void aLayoutThatMakesNoSenseIsForgotten() throws IOException {
        Path file = Files.writeString(folder.resolve("odd"), "window.bounds=0 0 NaN 5\nwindow.dividers=0.5 7");

        assertThat(new Preferences(file).layout()).isEqualTo(new WindowLayout(Optional.empty(), false, List.of(), ""));
    }

    @Test
    void aDamagedFileOnlyMeansThatNothingIsRemembered() throws IOException {
        Path file = Files.writeString(folder.resolve("damaged"), "theme=dark\nfolder=\\u12");

        assertThat(new Preferences(file).palette()).isEqualTo(Palette.LIGHT);
        assertThat(new Preferences(file.resolve("inside a file")).save()).isFalse();
    }
}
