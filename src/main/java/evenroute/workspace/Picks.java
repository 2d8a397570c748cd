package evenroute.workspace;

import java.util.List;

/**
 * The plans that a dispatcher has set aside. They outlast the runs that found them.
 *
 * @param shortlist those worth comparing, in the order of adding
 * @param edited those adjusted by hand, oldest first
 */
public record Picks(List<NamedPlan> shortlist, List<NamedPlan> edited) {
    public static final Picks NONE = new Picks(List.of(), List.of());

    public Picks {
        shortlist = List.copyOf(shortlist);
        edited = List.copyOf(edited);
    }

    public Picks withShortlist(List<NamedPlan> shortlist) {
        return new Picks(shortlist, edited);
    }

    public Picks withEdited(List<NamedPlan> edited) {
        return new Picks(shortlist, edited);
    }
}
