package evenroute.roads.osm;

import com.carrotsearch.hppc.LongArrayList;
import com.carrotsearch.hppc.LongHashSet;
import com.carrotsearch.hppc.LongObjectHashMap;
import com.graphhopper.reader.ReaderElement;
import com.graphhopper.reader.ReaderNode;
import com.graphhopper.reader.ReaderRelation;
import com.graphhopper.reader.ReaderWay;
import com.graphhopper.reader.osm.OSMInputFile;
import com.graphhopper.reader.osm.SkipOptions;
import evenroute.model.Position;
import evenroute.roads.PreparationMonitor;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javax.xml.stream.XMLStreamException;

/**
 * Streams an extract's features to the sinks that want them. Relations name ways and ways name nodes, but a file lists
 * them the other way round. So it is read three times, and only the positions that are needed are ever held.
 */
public final class OsmFeatures {
    private static final String DOING = "Reading streets, water and places";
    private static final Set<String> AREAS = Set.of("multipolygon", "boundary");
    private static final Set<String> OUTLINE_ROLES = Set.of("outer", "inner", "");
    private static final int ELEMENTS_A_REPORT = 10_000;

    /** The first two readings skip the nodes, and are quick. */
    private static final double SHARE_OF_A_QUICK_READING = 0.15;

    private record Area(Map<String, String> tags, List<Long> ways) {}

    private final Path extract;
    private final List<FeatureSink> sinks;
    private final PreparationMonitor preparation;
    private final List<Area> areas = new ArrayList<>();
    private final LongHashSet outlineIds = new LongHashSet();
    private final LongObjectHashMap<LongArrayList> outlines = new LongObjectHashMap<>();
    private final NodePositions positions = new NodePositions();
    private long ways;
    private long done;

    private OsmFeatures(Path extract, List<FeatureSink> sinks, PreparationMonitor preparation) {
        this.extract = extract;
        this.sinks = sinks;
        this.preparation = preparation;
    }

    /**
     * Gives the sinks the nodes, then the ways, then the relations, on this thread.
     *
     * @param extract known to be whole, since a PBF file that is cut just ends. Plain XML must be named .osm or .xml
     * @throws CancellationException if the preparation is cancelled or the thread is interrupted
     */
    public static void read(Path extract, List<FeatureSink> sinks, PreparationMonitor preparation) throws IOException {
        new OsmFeatures(extract, sinks, preparation).read();
    }

    private void read() throws IOException {
        scan(new SkipOptions(true, true, false), 0, this::noteArea);
        scan(new SkipOptions(true, false, true), SHARE_OF_A_QUICK_READING, this::noteWay);
        positions.seal();
        scan(new SkipOptions(false, false, true), 2 * SHARE_OF_A_QUICK_READING, this::deliver);
        for (Area area : areas) {
            preparation.stopIfCancelled();
            offer(
                    OsmFeature.Kind.RELATION,
                    area.tags(),
                    () -> area.ways().stream()
                            .filter(outlines::containsKey)
                            .flatMap(way -> positions.linesThrough(outlines.get(way)).stream())
                            .toList());
        }
        preparation.step(DOING, 1);
    }

    private void scan(SkipOptions skipped, double shareBefore, Consumer<ReaderElement> reader) throws IOException {
        preparation.step(DOING, shareBefore);
        try (OSMInputFile file =
                new OSMInputFile(extract.toFile()).setSkipOptions(skipped).open()) {
            long count = 0;
            for (ReaderElement element = file.getNext(); element != null; element = file.getNext()) {
                if (count++ % ELEMENTS_A_REPORT == 0) {
                    preparation.stopIfCancelled();
                    preparation.step(DOING, shareBefore + (1 - shareBefore) * done / (1 + positions.size() + ways));
                }
                reader.accept(element);
            }
        } catch (XMLStreamException broken) {
            throw new IOException(broken.getMessage(), broken);
        }
        // The reader takes an interrupt for the end of the file.
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException();
        }
        preparation.stopIfCancelled();
    }

    private void noteArea(ReaderElement element) {
        if (element instanceof ReaderRelation relation && relation.hasTag("type", AREAS) && isWanted(relation)) {
            List<Long> members = relation.getMembers().stream()
                    .filter(member ->
                            member.getType() == ReaderElement.Type.WAY && OUTLINE_ROLES.contains(member.getRole()))
                    .map(ReaderRelation.Member::getRef)
                    .distinct()
                    .toList();
            members.forEach(outlineIds::add);
            areas.add(new Area(tagsOf(relation), members));
        }
    }

    private void noteWay(ReaderElement element) {
        if (element instanceof ReaderWay way) {
            ways++;
            boolean isOutline = outlineIds.contains(way.getId());
            if (isOutline) {
                outlines.put(way.getId(), way.getNodes());
            }
            if (isOutline || isWanted(way)) {
                positions.need(way.getNodes());
            }
        }
    }

    private void deliver(ReaderElement element) {
        if (element instanceof ReaderNode node) {
            Position position = new Position(node.getLon(), node.getLat());
            done += positions.offer(node.getId(), position) ? 1 : 0;
            offer(OsmFeature.Kind.NODE, tagsOf(node), () -> List.of(List.of(position)));
        } else if (element instanceof ReaderWay way) {
            done++;
            offer(OsmFeature.Kind.WAY, tagsOf(way), () -> positions.linesThrough(way.getNodes()));
        }
    }

    private void offer(OsmFeature.Kind kind, Map<String, String> tags, Supplier<List<List<Position>>> shape) {
        List<FeatureSink> takers = takersOf(tags);
        List<List<Position>> lines = takers.isEmpty() ? List.of() : shape.get();
        if (!lines.isEmpty()) {
            OsmFeature feature = new OsmFeature(kind, tags, lines);
            takers.forEach(sink -> sink.add(feature));
        }
    }

    private boolean isWanted(ReaderElement element) {
        return !takersOf(tagsOf(element)).isEmpty();
    }

    private List<FeatureSink> takersOf(Map<String, String> tags) {
        return tags.isEmpty()
                ? List.of()
                : sinks.stream().filter(sink -> sink.wants(tags)).toList();
    }

    private static Map<String, String> tagsOf(ReaderElement element) {
        if (!element.hasTags()) {
            return Map.of();
        }
        Map<String, String> tags = new HashMap<>();
        element.getTags().forEach((key, value) -> tags.put(key, String.valueOf(value)));
        return tags;
    }
}
