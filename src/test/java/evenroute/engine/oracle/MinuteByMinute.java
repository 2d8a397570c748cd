package evenroute.engine.oracle;

import evenroute.model.Break;
import evenroute.model.Window;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/**
 * The shortest timetable of a route whose times are all whole minutes, by trying all that a driver could do in each
 * minute. It shares no code with the judge or the engine.
 */
final class MinuteByMinute {
    /** A call that the route must make; the last is its end. Windows are for its start. */
    record Call(int drive, int stay, double ready, List<Window> windows) {}

    record Hours(int departure, int finish) {
        int duration() {
            return finish - departure;
        }
    }

    /**
     * Where a driver may be at some minute.
     *
     * @param stretches by break: the work or driving since it was last taken; for a timed one, 1 while it is owed
     */
    private record State(int call, int leftToDrive, List<Integer> stretches) {}

    private final List<Call> calls;
    private final List<Break> breaks;

    /** By minute: each state, with the latest departure that leads to it. */
    private final TreeMap<Integer, Map<State, Integer>> reached = new TreeMap<>();

    /** [call]: starting it any later is hopeless. */
    private final double[] lastChance;

    private Hours best;

    private MinuteByMinute(List<Call> calls, List<Break> breaks, int latest) {
        this.calls = calls;
        this.breaks = breaks;
        lastChance = new double[calls.size()];
        double limit = latest;
        for (int i = calls.size() - 1; i >= 0; i--) {
            Call call = calls.get(i);
            lastChance[i] = Math.min(
                    limit - call.stay(),
                    call.windows().get(call.windows().size() - 1).to());
            limit = lastChance[i] - call.drive();
        }
    }

    /** Of the shortest timetables, the earliest. */
    static Optional<Hours> shortest(List<Call> calls, List<Break> breaks, int earliest, int latest) {
        MinuteByMinute search = new MinuteByMinute(calls, breaks, latest);
        for (int minute = earliest; minute <= latest; minute++) {
            search.depart(minute);
            search.liveThrough(minute);
        }
        return Optional.ofNullable(search.best);
    }

    private void depart(int minute) {
        List<Integer> owed = breaks.stream()
                .map(rule -> (rule instanceof Break.Within timed
                                && minute < timed.start().from() + timed.minutes())
                        ? 1
                        : 0)
                .toList();
        reach(minute, new State(0, calls.get(0).drive(), owed), minute);
    }

    /** Call by call, since one that takes no time leads on within the minute. */
    private void liveThrough(int minute) {
        for (int call = 0; call < calls.size(); call++) {
            for (Map.Entry<State, Integer> entry :
                    List.copyOf(reached.getOrDefault(minute, Map.of()).entrySet())) {
                if (entry.getKey().call() == call) {
                    goOn(minute, entry.getKey(), entry.getValue());
                }
            }
        }
    }

    private void goOn(int minute, State state, int departure) {
        int driving = Math.min(1, state.leftToDrive());
        reach(minute + 1, new State(state.call(), state.leftToDrive() - driving, after(state, 1, driving)), departure);
        for (Break rule : breaks) {
            rest(minute, state, departure, (int) rule.minutes());
        }
        Call call = calls.get(state.call());
        if (driving > 0
                || minute < call.ready()
                || call.windows().stream().noneMatch(window -> isWithin(minute, window))) {
            return;
        }
        if (state.call() + 1 < calls.size()) {
            State next = new State(state.call() + 1, calls.get(state.call() + 1).drive(), after(state, call.stay(), 0));
            reach(minute + call.stay(), next, departure);
        } else if (keepsBreaks(minute, state) && (best == null || minute - departure < best.duration())) {
            best = new Hours(departure, minute);
        }
    }

    private List<Integer> after(State state, int onDuty, int driving) {
        List<Integer> stretches = new ArrayList<>(state.stretches());
        for (int i = 0; i < breaks.size(); i++) {
            Break rule = breaks.get(i);
            stretches.set(
                    i,
                    stretches.get(i)
                            + (rule instanceof Break.AfterWork
                                    ? onDuty
                                    : rule instanceof Break.AfterDriving ? driving : 0));
        }
        return stretches;
    }

    /** It ends every stretch that it is long enough for, and may stand for one timed break. */
    private void rest(int minute, State state, int departure, int length) {
        List<Integer> rested = new ArrayList<>(after(state, length, 0));
        for (int i = 0; i < breaks.size(); i++) {
            if (!(breaks.get(i) instanceof Break.Within) && breaks.get(i).minutes() <= length) {
                rested.set(i, 0);
            }
        }
        if (!rested.equals(after(state, length, 0))) {
            reach(minute + length, new State(state.call(), state.leftToDrive(), rested), departure);
        }
        for (int i = 0; i < breaks.size(); i++) {
            if (breaks.get(i) instanceof Break.Within timed
                    && rested.get(i) > 0
                    && timed.minutes() <= length
                    && isWithin(minute, timed.start())) {
                List<Integer> taken = new ArrayList<>(rested);
                taken.set(i, 0);
                reach(minute + length, new State(state.call(), state.leftToDrive(), taken), departure);
            }
        }
    }

    private void reach(int minute, State state, int departure) {
        if (minute + state.leftToDrive() <= lastChance[state.call()] && keepsBreaks(minute, state)) {
            reached.computeIfAbsent(minute, unused -> new HashMap<>()).merge(state, departure, Math::max);
        }
    }

    private boolean keepsBreaks(int minute, State state) {
        for (int i = 0; i < breaks.size(); i++) {
            int stretch = state.stretches().get(i);
            if ((breaks.get(i) instanceof Break.AfterWork work && stretch > work.work())
                    || (breaks.get(i) instanceof Break.AfterDriving wheel && stretch > wheel.driving())
                    || (breaks.get(i) instanceof Break.Within timed
                            && stretch > 0
                            && minute > timed.start().to())) {
                return false;
            }
        }
        return true;
    }

    private static boolean isWithin(int minute, Window window) {
        return window.from() <= minute && minute <= window.to();
    }
}
