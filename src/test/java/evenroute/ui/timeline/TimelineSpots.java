package evenroute.ui.timeline;

import evenroute.drawing.timeline.TimelineLayout;
import evenroute.ui.adjust.AdjustViewModels;
import evenroute.ui.state.Loader;
import evenroute.ui.state.runs.Runner;
import evenroute.ui.state.work.SharedState;
import javafx.geometry.Point2D;
import javafx.scene.Node;

/** Tells tests and benchmarks where things are on a timeline that has been neither zoomed nor scrolled. */
public final class TimelineSpots {
    private final TimelineViewModel twin;

    public TimelineSpots(SharedState state) {
        Runner runner = new Runner(state);
        twin = new TimelineViewModel(state, new AdjustViewModels(state, new Loader(state, runner), runner));
    }

    /** In the timeline's own coordinates. */
    public Point2D at(Node timeline, int row, double time) {
        twin.draw(
                timeline.getLayoutBounds().getWidth(),
                timeline.getLayoutBounds().getHeight());
        twin.scroll().set(0);
        TimelineLayout layout = twin.layout();
        return new Point2D(layout.xOf(time), layout.topOf(row) + 12);
    }
}
