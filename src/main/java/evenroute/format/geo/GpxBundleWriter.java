package evenroute.format.geo;

import evenroute.evaluation.JudgedRoute;
import evenroute.format.Handout;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.text.Normalizer;
import java.time.LocalDate;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Writes a ZIP file of a GPX file for each vehicle. Unlike a folder, it never keeps a route of an earlier plan. */
public final class GpxBundleWriter {
    private static final int LONGEST_ID = 40;
    private static final LocalDate UNDATED = LocalDate.of(2000, 1, 1);

    private GpxBundleWriter() {}

    public static void write(Handout handout, OutputStream out) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        Set<String> taken = new HashSet<>();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (JudgedRoute route : handout.plan().routes()) {
                String stem = handout.date().map(day -> day + "-").orElse("") + safeNameOf(route);
                String name = stem;
                for (int number = 2; !taken.add(name.toLowerCase(Locale.ROOT)); number++) {
                    name = stem + "_" + number;
                }
                ZipEntry entry = new ZipEntry(name + ".gpx");
                entry.setTimeLocal(handout.date().orElse(UNDATED).atTime(12, 0));
                zip.putNextEntry(entry);
                GpxWriter.write(handout, List.of(route), List.of(), zip);
            }
        }
        bytes.writeTo(out);
    }

    /** Only letters, digits and hyphens, after a word of our own: it is no path and no device's name. */
    private static String safeNameOf(JudgedRoute route) {
        String id = Normalizer.normalize(route.vehicle().id(), Normalizer.Form.NFC);
        String cut = id.substring(0, Math.min(LONGEST_ID, id.length()));
        return ("vehicle " + cut).replaceAll("[^\\p{L}\\p{N}]+", "-").replaceFirst("-$", "");
    }
}
