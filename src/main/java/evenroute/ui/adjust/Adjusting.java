package evenroute.ui.adjust;

import evenroute.ui.state.Loader;
import evenroute.ui.state.work.SharedState;
import evenroute.ui.state.runs.Runner;


/** The view models for adjusting, which the map, the timeline, the schedule and the menus share. */
public final class Adjusting {
    final SharedState state;
    final Loader loader;
    final Runner runner;
    final Pinner pinner;
    final Replanner replanner;
    final OtherPlaces otherPlaces;
    private final Mover mover;
    private final DragViewModel drag;

    public Adjusting(SharedState state, Loader loader, Runner runner) {
        this.state = state;
        this.loader = loader;
        this.runner = runner;
        mover = new Mover(state, loader);
        drag = new DragViewModel(state, mover);
        pinner = new Pinner(state, loader, mover);
        replanner = new Replanner(state, loader, runner, mover);
        otherPlaces = new OtherPlaces(state, mover);
    }

    public Loader loader() {
        return loader;
    }

    public Mover mover() {
        return mover;
    }

    public DragViewModel drag() {
        return drag;
    }
}
