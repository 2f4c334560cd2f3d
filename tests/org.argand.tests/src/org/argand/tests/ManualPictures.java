package org.argand.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.Color;
import java.awt.Image;
import java.awt.Point;
import java.awt.image.BufferedImage;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import javax.imageio.ImageIO;

/**
 * The pictures in {@code docs/images}. Tests make them all: a plot by the {@code --export} of its page's own command, and a
 * window by a journey. {@code ./argand check -Dargand.pictures=update} stores them.
 */
public final class ManualPictures {
    private static final Pattern PICTURE = Pattern.compile("!\\[[^]]*]\\([^)]*images/([\\w-]+\\.png)\\)");
    private static final int WIDEST_PLOT = 1000;
    private static final String REMEDY = "run ./argand check -Dargand.pictures=update";
    private static final int CELLS = 30;
    /** Another system's fonts move a plot's frame a little, and its curves with it. */
    private static final double LEAST_AGREEMENT = 0.85;

    private ManualPictures() {}

    /** The file names of the pictures on a page. */
    public static List<String> on(Path page) throws IOException {
        return PICTURE.matcher(Files.readString(page))
                .results()
                .map(found -> found.group(1))
                .toList();
    }

    public static boolean isOfWindow(String name) {
        return name.startsWith("page-") || name.startsWith("tutorial-");
    }

    private static File stored(String name) {
        return Checkout.root().resolve("docs/images").resolve(name).toFile();
    }

    private static boolean updating() {
        return "update".equals(System.getProperty("argand.pictures"));
    }

    /** A window looks different on every system, so it is enough that the journey has come to its picture. */
    public static void holdWindow(Path made) throws IOException {
        assertTrue(Files.exists(made), "no journey takes the picture " + made.getFileName());
        if (updating()) {
            Files.copy(made, stored(made.getFileName().toString()).toPath(), StandardCopyOption.REPLACE_EXISTING);
        }
    }

    /** Fails unless the coloured curves and points of the stored picture lie where those of the new one do. */
    public static void holdPlot(Path made) throws IOException {
        String name = made.getFileName().toString();
        assertTrue(Files.exists(made), "no command on its page exports " + name);
        BufferedImage fresh = shrunk(ImageIO.read(made.toFile()));
        if (updating()) {
            ImageIO.write(fresh, "png", stored(name));
        }
        assertTrue(stored(name).exists(), name + " is missing; " + REMEDY);
        Set<Point> now = colouredCells(fresh);
        Set<Point> before = colouredCells(ImageIO.read(stored(name)));
        assertTrue(
                Math.min(shareNear(now, before), shareNear(before, now)) >= LEAST_AGREEMENT,
                name + " is out of date; " + REMEDY);
    }

    private static BufferedImage shrunk(BufferedImage large) {
        int width = Math.min(WIDEST_PLOT, large.getWidth() / 2);
        int height = large.getHeight() * width / large.getWidth();
        BufferedImage small = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
        small.getGraphics().drawImage(large.getScaledInstance(width, height, Image.SCALE_AREA_AVERAGING), 0, 0, null);
        return small;
    }

    private static Set<Point> colouredCells(BufferedImage picture) {
        Set<Point> cells = new HashSet<>();
        for (int y = 0; y < picture.getHeight(); y++) {
            for (int x = 0; x < picture.getWidth(); x++) {
                Color colour = new Color(picture.getRGB(x, y));
                if (Color.RGBtoHSB(colour.getRed(), colour.getGreen(), colour.getBlue(), null)[1] > 0.4) {
                    cells.add(new Point(x * CELLS / picture.getWidth(), y * CELLS / picture.getHeight()));
                }
            }
        }
        return cells;
    }

    private static double shareNear(Set<Point> some, Set<Point> others) {
        return some.stream()
                .mapToInt(cell -> others.stream().anyMatch(other -> other.distance(cell) <= 1) ? 1 : 0)
                .average()
                .orElse(1);
    }
}
