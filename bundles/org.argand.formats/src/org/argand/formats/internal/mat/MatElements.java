package org.argand.formats.internal.mat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.zip.InflaterInputStream;
import org.argand.formats.internal.InputLimits;

/**
 * Unpacks a MAT-file within the limits, and checks that every element fits in the one around it. The library allocates
 * whatever a length says, so it sees only files that passed.
 */
final class MatElements {
    private static final int HEADER = 128;
    private static final int SUBSYSTEM_OFFSET = 116;
    private static final int TAG = 8;
    private static final int INT32 = 5;
    private static final int MATRIX = 14;
    private static final int COMPRESSED = 15;
    /** An array may have this many elements with no bytes to show for them, as a sparse one does. */
    private static final int FREE_ELEMENTS = 1 << 20;

    private MatElements() {}

    /** The same file without compression. */
    static byte[] unpacked(byte[] file) throws IOException {
        require(file.length >= HEADER);
        ByteOrder order = file[HEADER - 2] == 'I' ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN;
        ByteBuffer packed = ByteBuffer.wrap(file).order(order);
        long limit = InputLimits.unpackedBytes(file.length);
        ByteArrayOutputStream out = new ByteArrayOutputStream(file.length);
        out.write(file, 0, HEADER);
        int at = HEADER;
        while (at < file.length) {
            require(at + TAG <= file.length);
            int length = packed.getInt(at + 4);
            require(length >= 0 && length <= file.length - at - TAG);
            if (packed.getInt(at) == COMPRESSED) {
                try (InputStream in = new InflaterInputStream(new ByteArrayInputStream(file, at + TAG, length))) {
                    byte[] tag = in.readNBytes(TAG);
                    require(tag.length == TAG);
                    long stated = Integer.toUnsignedLong(
                            ByteBuffer.wrap(tag).order(order).getInt(4));
                    InputLimits.check(out.size() + stated, limit, "bytes when unpacked");
                    out.write(tag);
                    out.write(in.readNBytes((int) stated));
                    in.skip(TAG); // reaches the checksum
                }
            } else {
                out.write(file, at, TAG + length);
            }
            at += TAG + length;
        }
        byte[] plain = out.toByteArray();
        // MATLAB's own objects are not read, and the offset of their data no longer holds.
        Arrays.fill(plain, SUBSYSTEM_OFFSET, SUBSYSTEM_OFFSET + Long.BYTES, (byte) 0);
        check(ByteBuffer.wrap(plain).order(order), HEADER, plain.length, 0);
        return plain;
    }

    private static void check(ByteBuffer data, int from, int to, int depth) throws IOException {
        InputLimits.check(depth, InputLimits.NESTING, "levels of nesting");
        int at = from;
        for (int index = 0; at < to; index++) {
            require(at + TAG <= to);
            int type = data.getInt(at);
            // An element of up to four bytes has its length beside its type.
            require(type >>> 16 <= 4);
            int length = type >>> 16 == 0 ? data.getInt(at + 4) : 0;
            require(length >= 0 && length <= to - at - TAG && type != COMPRESSED);
            if (type == MATRIX) {
                check(data, at + TAG, at + TAG + length, depth + 1);
            } else if (type == INT32 && index == 1) {
                double elements = 1;
                for (int i = 0; i + 4 <= length; i += 4) {
                    elements *= Integer.toUnsignedLong(data.getInt(at + TAG + i));
                }
                boolean sparse = (data.getInt(from + TAG) & 0xff) == 5;
                require(sparse || elements <= Math.max(to - from, FREE_ELEMENTS));
            }
            at += TAG + (length + 7) / 8 * 8;
        }
    }

    private static void require(boolean condition) throws IOException {
        if (!condition) {
            throw new IOException("an element does not fit");
        }
    }
}
