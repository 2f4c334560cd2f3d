package org.argand.workbench.internal.widgets;

import java.util.Arrays;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.ProgressBar;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.Tree;

/** The window's colours. The system draws its own controls light or dark; this colours the surfaces between them. */
public enum Theme {
    LIGHT,
    DARK;

    private static final String RECOLOUR = Theme.class.getName();
    private static Theme current = LIGHT;

    public static Theme current() {
        return current;
    }

    /** Colours every control that is made from now on. */
    public static void install(Display display) {
        display.addListener(SWT.Skin, event -> {
            if (event.widget instanceof Control control) {
                current.colourSurface(control);
            }
        });
    }

    /** Runs the action now and after each change of theme. The control is then left to colour itself. */
    public static void follow(Control control, Runnable recolour) {
        control.setData(RECOLOUR, recolour);
        recolour.run();
    }

    /** Makes this the theme of all open and later windows. */
    public void activate(Display display) {
        current = this;
        display.setDarkThemePreferred(this == DARK);
        for (Shell shell : display.getShells()) {
            recolour(shell);
        }
    }

    private void recolour(Control control) {
        colourSurface(control);
        if (control instanceof Composite composite) {
            Arrays.stream(composite.getChildren()).forEach(this::recolour);
        }
        if (control.getData(RECOLOUR) instanceof Runnable own) {
            own.run();
        }
        control.redraw();
    }

    private void colourSurface(Control control) {
        // Windows would paint a label that sets only its text's colour on the grey of a dialog.
        if (control instanceof Composite surface && SWT.getPlatform().equals("win32")) {
            surface.setBackgroundMode(SWT.INHERIT_DEFAULT);
        }
        if (control.getData(RECOLOUR) != null || isDrawnBySystem(control)) {
            return;
        }
        control.setBackground(isInsideView(control) ? paper() : frame());
        control.setForeground(text());
        if (control instanceof CTabFolder tabs) {
            tabs.setBackground(frame());
            tabs.setForeground(muted());
            tabs.setSelectionBackground(paper());
            tabs.setSelectionForeground(text());
        }
    }

    /** Windows leaves tables, trees and fields light whatever the preference; GTK and macOS do not. */
    private static boolean isDrawnBySystem(Control control) {
        boolean field = control instanceof org.eclipse.swt.widgets.Table
                || control instanceof Tree
                || control instanceof Text
                || control instanceof Combo
                || control instanceof ProgressBar
                || control instanceof Button && (control.getStyle() & (SWT.CHECK | SWT.RADIO)) == 0;
        return field && !SWT.getPlatform().equals("win32");
    }

    private static boolean isInsideView(Control control) {
        for (Control inner = control;
                inner.getParent() != null && !(inner instanceof Shell);
                inner = inner.getParent()) {
            if (inner.getParent() instanceof CTabFolder tabs) {
                return inner != tabs.getTopRight() && !(inner instanceof ToolBar);
            }
        }
        return false;
    }

    /** Behind the content of a view. */
    public Color paper() {
        return pick(0xffffff, 0x2b2b2b);
    }

    /** Between the views. */
    public Color frame() {
        return pick(0xf1f2f4, 0x383838);
    }

    public Color text() {
        return pick(0x1f2328, 0xe8e8e8);
    }

    public Color muted() {
        return pick(0x5f6772, 0xa9aeb5);
    }

    public Color grid() {
        return pick(0xe6e8ec, 0x414141);
    }

    /** Frames, and the zero of an axis. */
    public Color rule() {
        return pick(0xa9afb8, 0x777c84);
    }

    /** A series' colour 0xRRGGBB, made lighter on dark paper. */
    public int legible(int rgb) {
        return this == DARK ? rgb + ((~rgb & 0xfcfcfc) >> 2) : rgb;
    }

    public Color highlight() {
        return pick(0xdbe9fb, 0x2c4566);
    }

    public Color accent() {
        return pick(0x1668c4, 0x77b4f7);
    }

    public Color warning() {
        return pick(0xb23c0b, 0xffab70);
    }

    private Color pick(int light, int dark) {
        return colour(this == DARK ? dark : light);
    }

    /** The colour 0xRRGGBB. It holds no system resource. */
    public static Color colour(int rgb) {
        return new Color(rgb >> 16 & 0xff, rgb >> 8 & 0xff, rgb & 0xff);
    }
}
