package evenroute.roads.address;

import evenroute.model.Position;
import java.util.List;

/**
 * One street in one town. Streets elsewhere may have the same name.
 *
 * @param names its usual name first
 * @param looseNames former names and road numbers, under which its house numbers may not hold
 */
record Street(List<String> names, List<String> looseNames, Position middle, Locality locality, List<House> houses) {
    String name() {
        return names.get(0);
    }
}
