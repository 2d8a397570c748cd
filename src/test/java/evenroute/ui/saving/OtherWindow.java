package evenroute.ui.saving;

import evenroute.ui.state.work.Source;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;

/** The window's view models in a process of their own, for {@link CrashTest} to kill or to put in a tight spot. */
final class OtherWindow {
    private OtherWindow() {}

    /** Arguments: the folder of settings, the file to open, what to do, and a name for the shortlist. */
    public static void main(String[] args) throws IOException {
        SavingFixture fixture = new SavingFixture(Path.of(args[0]));
        fixture.opening.open(Source.of(Path.of(args[1])));
        fixture.shortlist(args[3]);
        String deed = args[2];
        if (deed.equals("save")) {
            fixture.saving.save();
            System.out.println(fixture.title() + " " + fixture.fixture.errors);
            return;
        }
        fixture.letTimePass();
        System.out.println("autosaved");
        if (deed.equals("wait")) {
            System.in.transferTo(OutputStream.nullOutputStream());
            return;
        }
        for (int change = 2; change < 1000; change++) {
            if (deed.equals("keep-saving")) {
                fixture.saving.save();
            }
            fixture.shortlist(Integer.toString(change));
            fixture.letTimePass();
        }
    }
}
