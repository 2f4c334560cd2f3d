package org.argand.workbench.internal.chart;

/** Paints very many markers and lines into an array of pixels, a hundred times faster than the system draws them one by one. */
public final class Raster {
    private final int width;
    private final int height;
    private final double scale;
    private final int[] pixels;

    /** A transparent picture of an area, with so many pixels to the point. */
    public Raster(int widthPoints, int heightPoints, double scale) {
        this.scale = scale;
        width = Math.max(1, (int) Math.round(widthPoints * scale));
        height = Math.max(1, (int) Math.round(heightPoints * scale));
        pixels = new int[width * height];
    }

    public int width() {
        return width;
    }

    public int height() {
        return height;
    }

    /** 0xAARRGGBB, row by row. */
    public int[] pixels() {
        return pixels;
    }

    /** A disc with a soft edge. */
    public void disc(double x, double y, double radius, int rgb) {
        double centreX = x * scale - 0.5;
        double centreY = y * scale - 0.5;
        double reach = radius * scale + 0.5;
        int left = (int) Math.max(0, Math.ceil(centreX - reach));
        int right = (int) Math.min(width - 1, Math.floor(centreX + reach));
        int bottom = (int) Math.min(height - 1, Math.floor(centreY + reach));
        for (int row = (int) Math.max(0, Math.ceil(centreY - reach)); row <= bottom; row++) {
            for (int column = left; column <= right; column++) {
                double dx = column - centreX;
                double dy = row - centreY;
                double cover = reach - Math.sqrt(dx * dx + dy * dy);
                if (cover > 0) {
                    blend(row * width + column, rgb, cover >= 1 ? 255 : (int) (cover * 255));
                }
            }
        }
    }

    /** A thin line whose ends lie in or near the area. */
    public void line(double x1, double y1, double x2, double y2, int rgb) {
        int steps = 1 + (int) (scale * Math.max(Math.abs(x2 - x1), Math.abs(y2 - y1)));
        for (int i = 0; i <= steps; i++) {
            disc(x1 + (x2 - x1) * i / steps, y1 + (y2 - y1) * i / steps, 0.5, rgb);
        }
    }

    /** Porter and Duff's "over". */
    private void blend(int index, int rgb, int alpha) {
        int old = pixels[index];
        int kept = (old >>> 24) * (255 - alpha) / 255;
        int total = alpha + kept;
        int mixed = rgb;
        if (kept > 0) {
            int share = alpha * 256 / total;
            int redBlue = (rgb & 0xff00ff) * share + (old & 0xff00ff) * (256 - share);
            int green = (rgb & 0xff00) * share + (old & 0xff00) * (256 - share);
            mixed = redBlue >>> 8 & 0xff00ff | green >>> 8 & 0xff00;
        }
        pixels[index] = total << 24 | mixed;
    }
}
