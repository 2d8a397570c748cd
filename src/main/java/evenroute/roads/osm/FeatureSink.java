package evenroute.roads.osm;

import java.util.Map;

/** Takes the features that it wants from an extract. */
public interface FeatureSink {
    /** It is asked more than once about the same feature, and must give the same answer. */
    boolean wants(Map<String, String> tags);

    void add(OsmFeature feature);
}
