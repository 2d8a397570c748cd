package evenroute.ui.adjust;

import evenroute.ui.state.Loader;
import evenroute.ui.state.runs.Runner;
import evenroute.ui.state.work.SharedState;

/** The view models for adjusting, which the map, the timeline, the schedule and the menus share. */
public final class AdjustViewModels {
    final SharedState state;
    final Loader loader;
    final Runner runner;
    final PinEditor pinEditor;
    final Replanner replanner;
    final OtherPlaces otherPlaces;
    private final StopMover mover;
    private final DragViewModel drag;

    public AdjustViewModels(SharedState state, Loader loader, Runner runner) {
        this.state = state;
        this.loader = loader;
        this.runner = runner;
        mover = new StopMover(state, loader);
        drag = new DragViewModel(state, mover);
        pinEditor = new PinEditor(state, loader, mover);
        replanner = new Replanner(state, loader, runner, mover);
        otherPlaces = new OtherPlaces(state, mover);
    }

    public Loader loader() {
        return loader;
    }

    public StopMover mover() {
        return mover;
    }

    public DragViewModel drag() {
        return drag;
    }

    public void setOnToday(String vehicle, boolean on) {
        if (on) {
            replanner.putBack(vehicle);
        } else {
            replanner.takeOff(vehicle);
        }
    }
}
