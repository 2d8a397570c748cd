package evenroute.format.field;

import evenroute.model.Break;
import evenroute.model.Resource;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Spells one value in a format, so that its {@link ValueReader} reads it back. */
public interface ValueWriter {
    void text(String text);

    void flag(boolean flag);

    void number(double number);

    void moment(double time);

    void skills(Set<String> skills);

    void breaks(List<Break> breaks);

    void workloads(Map<Resource, Double> workloads);
}
