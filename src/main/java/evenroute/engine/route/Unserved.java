package evenroute.engine.route;

import evenroute.engine.instance.Instance;
import evenroute.engine.instance.IntList;
import evenroute.engine.instance.Requests;
import java.util.Arrays;

/** The stops that a draft leaves out, and what that counts for. */
public final class Unserved {
    private final Instance instance;
    private final Requests grouping;

    /** Those that are worth another try, each by its first stop. */
    public final IntList requests = new IntList();

    /** Stops by rank, then the idle vehicles if all are to be used. Compared in order, less is better. */
    final int[] shortfall;

    /** Of all the stops. */
    double fees;

    /** How many of the requests may be left to a courier. */
    private int optional;

    Unserved(Instance instance) {
        this.instance = instance;
        this.grouping = instance.requests;
        this.shortfall = new int[instance.ranks + 1];
    }

    void clear() {
        requests.clear();
        Arrays.fill(shortfall, 0);
        fees = 0;
        optional = 0;
    }

    void copyFrom(Unserved other) {
        requests.copyFrom(other.requests);
        System.arraycopy(other.shortfall, 0, shortfall, 0, shortfall.length);
        fees = other.fees;
        optional = other.optional;
    }

    void add(int stop, boolean isWorthTrying) {
        boolean isListed = isWorthTrying && grouping.isFirst(stop);
        if (isListed) {
            requests.add(stop);
        }
        count(stop, 1, isListed);
    }

    void remove(int stop) {
        count(stop, -1, grouping.isFirst(stop) && requests.remove(stop));
    }

    private void count(int stop, int sign, boolean isListed) {
        if (grouping.haveFees) {
            fees += sign * grouping.fee[stop];
            optional += (isListed && grouping.mayBeLeftOut(stop)) ? sign : 0;
            if (grouping.isOptional[stop]) {
                return;
            }
        }
        shortfall[instance.rank[stop]] += sign;
    }

    /** How many of the requests are a shortfall. */
    public int missed() {
        return requests.size() - optional;
    }
}
