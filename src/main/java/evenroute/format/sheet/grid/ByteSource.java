package evenroute.format.sheet.grid;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.SeekableByteChannel;
import org.apache.commons.io.IOUtils;

/** Bytes that can be read from any place. */
@FunctionalInterface
interface ByteSource {
    /** Fewer at the end. Numbers in them have their lowest byte first. */
    ByteBuffer read(long offset, int length) throws IOException;

    static ByteSource of(SeekableByteChannel file) {
        return (offset, length) -> {
            ByteBuffer bytes = room(Math.min(length, file.size() - offset));
            if (bytes.hasRemaining()) {
                IOUtils.read(file.position(offset), bytes);
            }
            return bytes.flip();
        };
    }

    static ByteBuffer room(long length) {
        return ByteBuffer.allocate((int) Math.max(0, length)).order(ByteOrder.LITTLE_ENDIAN);
    }
}
