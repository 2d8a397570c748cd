package evenroute.format.sheet.grid;

import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;

/** Steps through the records of an XLS workbook (MS-XLS). A long one goes on in further records, which this joins. */
final class BiffRecords {
    static final int END = 0x0A;

    private static final int CONTINUE = 0x3C;
    private static final int HEAD = 4;
    private static final int WINDOW = 1 << 17;

    private final ByteSource source;
    private ByteBuffer window = ByteSource.room(0);
    private long windowStart;
    private long start;
    private long following;
    private ByteBuffer body = ByteSource.room(0);

    BiffRecords(ByteSource source, long start) {
        this.source = source;
        this.following = start;
    }

    /** Goes to the next record, and returns its type. */
    int next() throws IOException {
        start = following;
        ByteBuffer head = bytesAt(start, HEAD);
        body = bytesAt(start + HEAD, head.getChar(2));
        following = start + HEAD + body.remaining();
        return head.getChar(0);
    }

    private ByteBuffer bytesAt(long offset, int length) throws IOException {
        if (offset < windowStart || offset + length > windowStart + window.limit()) {
            window = source.read(offset, WINDOW);
            windowStart = offset;
            if (window.limit() < length) {
                throw new EOFException("The workbook is cut short.");
            }
        }
        return window.slice((int) (offset - windowStart), length).order(ByteOrder.LITTLE_ENDIAN);
    }

    /** Where this record starts. */
    long start() {
        return start;
    }

    /** What is left of this record. */
    ByteBuffer body() {
        return body;
    }

    int oneByte() throws IOException {
        goOnIfAtEnd();
        return Byte.toUnsignedInt(body.get());
    }

    int twoBytes() throws IOException {
        return oneByte() | (oneByte() << 8);
    }

    int fourBytes() throws IOException {
        return twoBytes() | (twoBytes() << 16);
    }

    void skip(long bytes) throws IOException {
        for (long left = bytes; left > 0; ) {
            goOnIfAtEnd();
            int here = (int) Math.min(left, body.remaining());
            body.position(body.position() + here);
            left -= here;
        }
    }

    private void goOnIfAtEnd() throws IOException {
        while (!body.hasRemaining()) {
            if (next() != CONTINUE) {
                throw new EOFException("A record is cut short.");
            }
        }
    }

    /** Text as files before Excel 97 hold it. */
    String text(int length, Charset codePage) throws IOException {
        byte[] bytes = new byte[length];
        for (int i = 0; i < length; i++) {
            bytes[i] = (byte) oneByte();
        }
        return new String(bytes, codePage);
    }

    /** Each piece says anew whether its characters take one byte or two. Fonts and reading guides are passed over. */
    String unicodeText(int length) throws IOException {
        int flags = length == 0 && !body.hasRemaining() ? 0 : oneByte();
        long extras = ((flags & 8) == 0 ? 0 : 4L * twoBytes()) + ((flags & 4) == 0 ? 0 : fourBytes());
        char[] text = new char[length];
        for (int i = 0; i < length; i++) {
            flags = body.hasRemaining() ? flags : oneByte();
            text[i] = (char) ((flags & 1) == 0 ? oneByte() : twoBytes());
        }
        skip(extras);
        return new String(text);
    }
}
