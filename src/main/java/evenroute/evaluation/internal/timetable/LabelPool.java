package evenroute.evaluation.internal.timetable;

import java.util.ArrayList;
import java.util.List;

/** Labels that serve one search after another, since the engine makes millions. */
final class LabelPool {
    private final BreakRules rules;
    private final List<Label> labels = new ArrayList<>();
    private int inUse;

    LabelPool(BreakRules rules) {
        this.rules = rules;
    }

    /** With whatever it last held. */
    Label take() {
        if (inUse == labels.size()) {
            labels.add(new Label(rules));
        }
        return labels.get(inUse++);
    }

    Label copyOf(Label other) {
        Label label = take();
        label.copyFrom(other);
        return label;
    }

    void releaseLast() {
        inUse--;
    }

    void releaseAll() {
        inUse = 0;
    }
}
