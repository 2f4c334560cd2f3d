package org.argand.cli.internal.serve;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Base64;
import org.argand.core.UsageException;

/** A list of numbers as text that is quick to write and to read: Base64 of little-endian IEEE 754 doubles. */
final class PackedNumbers {
    private PackedNumbers() {}

    /** The bytes, which JSON holds as Base64. */
    static byte[] pack(double[] numbers) {
        ByteBuffer bytes = ByteBuffer.allocate(numbers.length * Double.BYTES).order(ByteOrder.LITTLE_ENDIAN);
        bytes.asDoubleBuffer().put(numbers);
        return bytes.array();
    }

    static double[] unpack(String key, String text) {
        String fault = "the field '" + key + "' must be a list of numbers, or Base64 of 8 bytes for each";
        byte[] bytes;
        try {
            bytes = Base64.getDecoder().decode(text);
        } catch (IllegalArgumentException e) {
            throw new UsageException(fault, e);
        }
        if (bytes.length % Double.BYTES != 0) {
            throw new UsageException(fault);
        }
        double[] numbers = new double[bytes.length / Double.BYTES];
        ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).asDoubleBuffer().get(numbers);
        return numbers;
    }
}
