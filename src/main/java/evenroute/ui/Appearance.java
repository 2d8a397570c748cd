package evenroute.ui;

import atlantafx.base.theme.PrimerDark;
import atlantafx.base.theme.PrimerLight;
import evenroute.app.platform.Preferences;
import evenroute.drawing.Palette;
import evenroute.evaluation.internal.DistanceScale;
import evenroute.ui.state.work.SharedState;
import evenroute.ui.widgets.Command;
import javafx.application.Application;
import org.kordamp.ikonli.feather.Feather;

/** The theme and the unit of distance: as they were last chosen, with the menu items that change them. */
final class Appearance {
    private final ViewModels models;
    private final SharedState state;
    private final Preferences preferences;

    Appearance(ViewModels models, Preferences preferences) {
        this.models = models;
        this.state = models.state();
        this.preferences = preferences;
        usePalette(preferences.palette());
        models.loader().useScale(preferences.scale());
    }

    Command theme() {
        return new Command("theme", "Light or dark", Feather.MOON, "Shortcut+D", this::switchPalette);
    }

    /** It waits for a run to end, since every plan is judged again in the new words. */
    Command units() {
        return new Command(
                "units",
                "Kilometres or miles",
                Feather.COMPASS,
                "",
                models.runner().running().map(running -> !running),
                () -> models.loader().whenSettled(this::switchScale));
    }

    private void switchScale() {
        DistanceScale other = state.scale() == DistanceScale.KM ? DistanceScale.MILES : DistanceScale.KM;
        models.loader().useScale(other);
        models.loader().whenSettled(() -> state.status().set(wordsFor(other)));
        preferences.useScale(other);
        state.threads().background().execute(preferences::save);
    }

    private String wordsFor(DistanceScale scale) {
        boolean bare = state.problem().filter(open -> !open.units().metric()).isPresent();
        return "Distances are shown in " + (scale == DistanceScale.KM ? "kilometres" : "miles")
                + (bare ? ", but this day's have no unit" : "");
    }

    private void switchPalette() {
        Palette other = state.palette().getValue() == Palette.LIGHT ? Palette.DARK : Palette.LIGHT;
        usePalette(other);
        preferences.usePalette(other);
        state.threads().background().execute(preferences::save);
    }

    private void usePalette(Palette palette) {
        Application.setUserAgentStylesheet(
                (palette == Palette.DARK ? new PrimerDark() : new PrimerLight()).getUserAgentStylesheet());
        state.palette().setValue(palette);
    }
}
