package evenroute.app;

import static org.assertj.core.api.Assertions.assertThat;

import evenroute.drawing.Palette;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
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
    void aDamagedFileOnlyMeansThatNothingIsRemembered() throws IOException {
        Path file = Files.writeString(folder.resolve("damaged"), "theme=dark\nfolder=\\u12");

        assertThat(new Preferences(file).palette()).isEqualTo(Palette.LIGHT);
        assertThat(new Preferences(file.resolve("inside a file")).save()).isFalse();
    }
}
