package org.argand.cli.internal.packaging;

import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import javax.imageio.ImageIO;
import org.argand.core.InputException;

/** One picture in the sizes and containers that the systems want. Both containers hold PNG files. */
final class ProductIcon {
    private static final List<Integer> WINDOWS_SIZES = List.of(16, 24, 32, 48, 64, 256);
    private static final Map<String, Integer> MAC_SIZES =
            new TreeMap<>(Map.of("ic07", 128, "ic08", 256, "ic09", 512, "ic11", 32, "ic12", 64));
    private static final int ICO_HEADER = 6;
    private static final int ICO_ENTRY = 16;
    private static final int ICNS_HEADER = 8;

    private final BufferedImage picture;

    ProductIcon(Optional<Path> file) throws IOException {
        byte[] bytes = file.isPresent() ? read(file.get()) : Workshop.template("icon.png");
        BufferedImage read = ImageIO.read(new ByteArrayInputStream(bytes));
        if (read == null) {
            throw new InputException(
                    "the icon " + file.orElseThrow() + " is no PNG picture; 512 by 512 pixels are best");
        }
        picture = read;
    }

    private static byte[] read(Path file) {
        try {
            return Files.readAllBytes(file);
        } catch (IOException e) {
            throw InputException.of("cannot read the icon " + file, e);
        }
    }

    /** A square, with the picture in its middle. */
    byte[] png(int size) throws IOException {
        BufferedImage scaled = picture;
        // In steps of at most a half, since interpolation looks only at neighbouring pixels.
        while (Math.max(scaled.getWidth(), scaled.getHeight()) > 2 * size) {
            scaled = square(scaled, Math.max(scaled.getWidth(), scaled.getHeight()) / 2);
        }
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ImageIO.write(square(scaled, size), "png", out);
        return out.toByteArray();
    }

    private static BufferedImage square(BufferedImage from, int size) {
        double scale = (double) size / Math.max(from.getWidth(), from.getHeight());
        int width = (int) Math.round(from.getWidth() * scale);
        int height = (int) Math.round(from.getHeight() * scale);
        BufferedImage to = new BufferedImage(size, size, BufferedImage.TYPE_INT_ARGB);
        Graphics2D graphics = to.createGraphics();
        graphics.setRenderingHint(RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BILINEAR);
        graphics.drawImage(from, (size - width) / 2, (size - height) / 2, width, height, null);
        graphics.dispose();
        return to;
    }

    /** For Windows: a directory of the sizes, in which 256 is written as 0, and then the pictures. */
    byte[] ico() throws IOException {
        ByteBuffer directory = ByteBuffer.allocate(ICO_HEADER + ICO_ENTRY * WINDOWS_SIZES.size());
        directory.order(ByteOrder.LITTLE_ENDIAN);
        directory.putShort((short) 0).putShort((short) 1).putShort((short) WINDOWS_SIZES.size());
        ByteArrayOutputStream pictures = new ByteArrayOutputStream();
        for (int size : WINDOWS_SIZES) {
            byte[] png = png(size);
            directory.put((byte) size).put((byte) size).putShort((short) 0); // no palette
            directory.putShort((short) 1).putShort((short) 32); // planes, and bits of a pixel
            directory.putInt(png.length).putInt(directory.capacity() + pictures.size());
            pictures.write(png);
        }
        return ByteBuffer.allocate(directory.capacity() + pictures.size())
                .put(directory.array())
                .put(pictures.toByteArray())
                .array();
    }

    /** For macOS: blocks of a type, a length and a content, inside one more such block. */
    byte[] icns() throws IOException {
        ByteArrayOutputStream blocks = new ByteArrayOutputStream();
        for (Map.Entry<String, Integer> type : MAC_SIZES.entrySet()) {
            blocks.write(block(type.getKey(), png(type.getValue())));
        }
        return block("icns", blocks.toByteArray());
    }

    private static byte[] block(String type, byte[] content) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        DataOutputStream out = new DataOutputStream(bytes);
        out.writeBytes(type);
        out.writeInt(ICNS_HEADER + content.length);
        out.write(content);
        return bytes.toByteArray();
    }
}
