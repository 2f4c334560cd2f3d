package org.argand.workbench.internal.widgets;

import org.eclipse.jface.resource.FontRegistry;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.FontData;
import org.eclipse.swt.widgets.Display;

/** The few variants of the system's font. They are shared, and JFace disposes of them with the display. */
public final class Fonts {
    private Fonts() {}

    public static Font small() {
        return variant("small", 0.88, SWT.NORMAL);
    }

    public static Font smallBold() {
        return variant("smallBold", 0.88, SWT.BOLD);
    }

    public static Font bold() {
        return variant("bold", 1, SWT.BOLD);
    }

    public static Font heading() {
        return variant("heading", 1.2, SWT.BOLD);
    }

    public static Font title() {
        return variant("title", 2.2, SWT.BOLD);
    }

    /** With letters of equal width. */
    public static Font code() {
        String family = switch (SWT.getPlatform()) {
            case "win32" -> "Consolas";
            case "cocoa" -> "Menlo";
            default -> "Monospace";
        };
        return variant("code", family, 0.92, SWT.NORMAL);
    }

    private static Font variant(String name, double scale, int style) {
        return variant(name, "", scale, style);
    }

    /** An empty family is the system's. */
    private static Font variant(String name, String family, double scale, int style) {
        FontRegistry registry = JFaceResources.getFontRegistry();
        String key = "org.argand.workbench." + name;
        if (!registry.hasValueFor(key)) {
            FontData system = Display.getCurrent().getSystemFont().getFontData()[0];
            registry.put(key, new FontData[] {
                new FontData(
                        family.isEmpty() ? system.getName() : family,
                        (int) Math.round(system.getHeight() * scale),
                        style)
            });
        }
        return registry.get(key);
    }
}
