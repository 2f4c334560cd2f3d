package org.argand.core;

import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;

/** What spectra and time records have in common in keeping their columns. */
final class Columns {
    private Columns() {}

    static double[] checkedCopy(double[] column, int size, String name) {
        if (column.length != size) {
            throw new IllegalArgumentException(name + " has " + column.length + " values, not " + size);
        }
        for (int i = 0; i < size; i++) {
            if (!Double.isFinite(column[i])) {
                throw new InputException(
                        name + " is " + column[i] + " at point " + (i + 1) + "; it must be a finite number");
            }
        }
        return column.clone();
    }

    static List<Notice> plus(List<Notice> notices, Notice notice) {
        List<Notice> all = new ArrayList<>(notices);
        all.add(notice);
        return List.copyOf(all);
    }

    static String checksum(List<double[]> columns) {
        try {
            MessageDigest digest = MessageDigest.getInstance("SHA-256");
            ByteBuffer buffer = ByteBuffer.allocate(512 * Double.BYTES);
            for (double[] column : columns) {
                for (int from = 0; from < column.length; from += 512) {
                    int count = Math.min(512, column.length - from);
                    buffer.asDoubleBuffer().put(column, from, count);
                    digest.update(buffer.array(), 0, count * Double.BYTES);
                }
            }
            return HexFormat.of().formatHex(digest.digest());
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every Java runtime has SHA-256", e);
        }
    }
}
