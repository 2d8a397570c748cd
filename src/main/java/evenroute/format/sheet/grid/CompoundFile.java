package evenroute.format.sheet.grid;

import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.LongBuffer;
import java.nio.channels.SeekableByteChannel;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/** The container of an XLS workbook (MS-CFB): named streams, each a chain of sectors. They stay on the disk. */
final class CompoundFile {
    private static final int HEADER = 512;
    private static final int TABLE_SECTORS_IN_HEADER = 109;
    private static final int ENTRY = 128;
    private static final int SMALL_SECTOR = 64;

    /** A stream as the places of its sectors in the file. */
    private record Chain(LongBuffer places, int sectorSize, long size) {}

    private final SeekableByteChannel file;
    private final ByteBuffer header;
    private final int sectorSize;
    private final int[] next;
    private final List<ByteBuffer> entries = new ArrayList<>();

    CompoundFile(SeekableByteChannel file) throws IOException {
        this.file = file;
        header = bytesAt(0, HEADER);
        sectorSize = header.getShort(30) == 12 ? 4096 : 512;
        next = readTable();
        for (int sector : chain(header.getInt(48), next)) {
            ByteBuffer directory = bytesAt(placeOf(sector), sectorSize);
            for (int at = 0; at < sectorSize && entries.size() < 10_000; at += ENTRY) {
                entries.add(directory.slice(at, ENTRY).order(ByteOrder.LITTLE_ENDIAN));
            }
        }
    }

    /** Which sector follows each. The table's own sectors are listed in the header, and then in a chain of lists. */
    private int[] readTable() throws IOException {
        int perSector = sectorSize / Integer.BYTES;
        int sectors = (int) Math.min(header.getInt(44), file.size() / sectorSize / perSector + 1);
        int[] table = new int[sectors * perSector];
        ByteBuffer list =
                header.slice(76, TABLE_SECTORS_IN_HEADER * Integer.BYTES).order(ByteOrder.LITTLE_ENDIAN);
        int nextList = header.getInt(68);
        for (int i = 0; i < sectors; i++) {
            if (!list.hasRemaining()) {
                list = bytesAt(placeOf(nextList), sectorSize);
                nextList = list.getInt(sectorSize - Integer.BYTES);
                list.limit(sectorSize - Integer.BYTES);
            }
            bytesAt(placeOf(list.getInt()), sectorSize).asIntBuffer().get(table, i * perSector, perSector);
        }
        return table;
    }

    private static int[] chain(int first, int[] next) throws IOException {
        int[] sectors = IntStream.iterate(first, sector -> sector >= 0 && sector < next.length, sector -> next[sector])
                .limit(next.length + 1L)
                .toArray();
        if (sectors.length > next.length) {
            throw new IOException("A chain of sectors runs in a circle.");
        }
        return sectors;
    }

    /** Only at the top: a workbook may have others embedded in it. */
    Optional<ByteSource> stream(String name) throws IOException {
        Set<Integer> seen = new HashSet<>();
        Deque<Integer> open = new ArrayDeque<>(List.of(entries.get(0).getInt(76)));
        while (!open.isEmpty()) {
            int index = open.pop();
            if (index >= 0 && index < entries.size() && seen.add(index)) {
                ByteBuffer entry = entries.get(index);
                String stored =
                        StandardCharsets.UTF_16LE.decode(entry.slice(0, 64)).toString();
                if (stored.regionMatches(true, 0, name + "\0", 0, name.length() + 1)) {
                    Chain chain = chainOf(entry);
                    return Optional.of((offset, length) -> read(chain, offset, length));
                }
                open.addAll(List.of(entry.getInt(68), entry.getInt(72)));
            }
        }
        return Optional.empty();
    }

    /** Short streams lie in small sectors, within the stream of the first entry. */
    private Chain chainOf(ByteBuffer entry) throws IOException {
        int size = entry.getInt(120);
        if (size >= header.getInt(56)) {
            return largeChain(entry.getInt(116), size);
        }
        Chain table = largeChain(header.getInt(60), Integer.MAX_VALUE);
        int[] nextSmall = new int[(int) Math.min(table.size() / Integer.BYTES, next.length * 64L)];
        read(table, 0, nextSmall.length * Integer.BYTES).asIntBuffer().get(nextSmall);
        Chain host = largeChain(entries.get(0).getInt(116), Integer.MAX_VALUE);
        long[] places = IntStream.of(chain(entry.getInt(116), nextSmall))
                .mapToLong(small -> placeIn(host, (long) small * SMALL_SECTOR))
                .toArray();
        return new Chain(LongBuffer.wrap(places), SMALL_SECTOR, Math.min(size, (long) places.length * SMALL_SECTOR));
    }

    private Chain largeChain(int first, long size) throws IOException {
        long[] places =
                IntStream.of(chain(first, next)).mapToLong(this::placeOf).toArray();
        return new Chain(LongBuffer.wrap(places), sectorSize, Math.min(size, (long) places.length * sectorSize));
    }

    private long placeOf(int sector) {
        return (sector + 1L) * sectorSize;
    }

    private static long placeIn(Chain chain, long offset) {
        return chain.places().get((int) (offset / chain.sectorSize())) + offset % chain.sectorSize();
    }

    private ByteBuffer read(Chain chain, long offset, int length) throws IOException {
        ByteBuffer bytes = ByteSource.room(Math.min(length, chain.size() - offset));
        while (bytes.hasRemaining()) {
            long at = offset + bytes.position();
            int inSector = (int) Math.min(bytes.remaining(), chain.sectorSize() - at % chain.sectorSize());
            bytes.put(bytesAt(placeIn(chain, at), inSector));
        }
        return bytes.flip();
    }

    private ByteBuffer bytesAt(long place, int length) throws IOException {
        ByteBuffer bytes = ByteSource.of(file).read(place, length);
        if (bytes.remaining() < length) {
            throw new EOFException("The file is cut short.");
        }
        return bytes;
    }
}
