package evenroute.benchmark;

import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javax.management.JMException;
import javax.management.ObjectName;

/**
 * What this JVM holds on to, in megabytes and threads.
 *
 * @param pixels the arrays of int, which are nearly all pictures. JavaFX pools those, and frees them when it sees fit
 * @param objects everything else that is in use
 */
record JvmFootprint(double pixels, double objects, int threads) {
    /** A row of a class histogram: its number, instances, bytes and class. */
    private static final Pattern ROW = Pattern.compile("(?m)^ *\\d+: +\\d+ +(\\d+) +(\\S+)");

    static JvmFootprint now() {
        emptySoftCaches();
        Map<Boolean, Double> megabytes = ROW.matcher(histogram())
                .results()
                .collect(Collectors.partitioningBy(
                        row -> row.group(2).equals(int[].class.getName()),
                        Collectors.summingDouble(row -> Double.parseDouble(row.group(1)) / (1 << 20))));
        return new JvmFootprint(
                megabytes.get(true),
                megabytes.get(false),
                ManagementFactory.getThreadMXBean().getThreadCount());
    }

    /** Java does so only before it runs out of memory. */
    private static void emptySoftCaches() {
        try {
            Arrays.fill(new long[(int) (Runtime.getRuntime().maxMemory() / Long.BYTES)], 0);
        } catch (OutOfMemoryError intended) {
            // JavaFX lets go of what hung on those in its next frames.
            LockSupport.parkNanos(500_000_000);
        }
    }

    /** It collects the garbage first. */
    private static String histogram() {
        try {
            return (String) ManagementFactory.getPlatformMBeanServer()
                    .invoke(
                            new ObjectName("com.sun.management:type=DiagnosticCommand"),
                            "gcClassHistogram",
                            new Object[] {null},
                            new String[] {String[].class.getName()});
        } catch (JMException notHotSpot) {
            throw new IllegalStateException(notHotSpot);
        }
    }

    @Override
    public String toString() {
        return String.format(
                Locale.ROOT, "%.1f MB of objects, %.1f MB of pixels, %d threads", objects, pixels, threads);
    }
}
