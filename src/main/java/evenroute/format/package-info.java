/** Readers and writers, one class a format, and what they share: decoding text, and writing a file whole or not at all. */
@NullMarked
package evenroute.format;

import org.jspecify.annotations.NullMarked;
