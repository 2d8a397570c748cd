package evenroute.format;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;

/** What comes of decoding a file, up to the first byte that cannot be decoded. None of the text is kept. */
final class Decoding {
    private static final int PIECE = 16 * 1024;

    final Charset charset;
    boolean whole = true;
    /** Whether it came to a zero, which no text has. It goes no further. */
    boolean binary;
    /** The one that it ended on, from 1. */
    int line = 1;

    char last;

    Decoding(Input input, Charset charset) {
        this.charset = charset;
        CharsetDecoder decoder = charset.newDecoder();
        ByteBuffer bytes = ByteBuffer.allocate(PIECE);
        CharBuffer chars = CharBuffer.allocate((int) Math.ceil(PIECE * (double) decoder.maxCharsPerByte()));
        try (InputStream in = input.open()) {
            boolean ended = false;
            while (whole && !binary && !ended) {
                int read = in.readNBytes(bytes.array(), bytes.position(), bytes.remaining());
                ended = read < bytes.remaining();
                bytes.limit(bytes.position() + read).rewind();
                CoderResult result = decoder.decode(bytes, chars.clear(), ended);
                whole = !result.isError();
                note(chars.array(), chars.position());
                bytes.compact();
            }
        } catch (IOException failure) {
            throw Input.unreadable(input.name(), failure);
        }
    }

    private void note(char[] chars, int count) {
        for (int i = 0; i < count; i++) {
            char sign = chars[i];
            if (sign <= '\r') {
                binary |= sign == 0;
                boolean afterReturn = (i > 0 ? chars[i - 1] : last) == '\r';
                line += sign == '\r' || (sign == '\n' && !afterReturn) ? 1 : 0;
            }
        }
        last = count > 0 ? chars[count - 1] : last;
    }
}
