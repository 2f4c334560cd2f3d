package org.argand.formats.internal;

import java.util.Locale;
import org.argand.core.InputException;

/** The stated limits on input, all far above real files. */
public final class InputLimits {
    public static final long FILE_BYTES = 1L << 30;
    public static final long PIPE_BYTES = 1L << 27;
    /** The library holds all of an .xls file's cells in memory. */
    public static final long XLS_BYTES = 1L << 27;

    public static final int LINE_CHARACTERS = 1 << 20;
    public static final int COLUMNS = 16_384;
    public static final long CELLS = 250_000_000;
    /** A table may have this many empty cells above filled ones, and some more for each that is filled. */
    public static final long EMPTY_CELLS = 4_000_000;

    public static final int EMPTY_CELLS_A_CELL = 10;
    public static final int SPECTRUM_POINTS = 1_000_000;
    /** Spectra, or tables, in one file. */
    public static final int SPECTRA = 200_000;

    /** Of a table that is read as it stands, cell by cell. */
    public static final int PLAIN_ROWS = 2_000_000;

    public static final int CONDITIONS = 1000;
    public static final int NESTING = 64;

    private InputLimits() {}

    /** What a compressed file may unpack to. Real data pack about ten to one; deflate can reach a thousand. */
    public static long unpackedBytes(long packedBytes) {
        return Math.clamp(250 * packedBytes, 32L << 20, FILE_BYTES);
    }

    /** Refuses a count that is past its limit; {@code what} is a plural such as "columns". */
    public static void check(long count, long limit, String what) {
        if (count > limit) {
            throw new InputException(String.format(
                    Locale.ROOT, "it has more than the limit of %,d %s; split it into smaller files", limit, what));
        }
    }
}
