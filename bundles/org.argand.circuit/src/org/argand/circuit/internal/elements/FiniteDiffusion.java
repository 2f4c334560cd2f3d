package org.argand.circuit.internal.elements;

/**
 * Diffusion in a bounded body, with x = √(sτ) and τ = thickness²/D or radius²/D. All tend to R/x at high frequency. The
 * non-ideal forms have x = (sτ)^(α/2), so that α = 1 is the ideal one.
 */
public final class FiniteDiffusion {
    /** The ωτ at which −Im Z of the transmissive form peaks. */
    private static final double BEND = 2.54;

    private FiniteDiffusion() {}

    /** A blocking far side: Z = R·coth(x)/x, which is R/3 in series with τ/R farad at low frequency. */
    public static final class Open extends ShapedElement {
        public Open() {
            super(() -> new DiffusionShapes()::slab, BEND, false);
        }
    }

    /** A fixed concentration on the far side: Z = R·tanh(x)/x, which is R at low frequency. */
    public static final class Shorted extends ShapedElement {
        public Shorted() {
            super(() -> new DiffusionShapes()::transmissive, BEND, false);
        }
    }

    /** Z = R·coth(x)/x with x = (sτ)^(α/2). */
    public static final class NonIdealOpen extends ShapedElement {
        public NonIdealOpen() {
            super(() -> new DiffusionShapes()::slab, BEND, true);
        }
    }

    /** Z = R·tanh(x)/x with x = (sτ)^(α/2). */
    public static final class NonIdealShorted extends ShapedElement {
        public NonIdealShorted() {
            super(() -> new DiffusionShapes()::transmissive, BEND, true);
        }
    }

    /** Into a cylinder: Z = R·I₀(x)/(x·I₁(x)), which is R/4 in series with τ/2R farad at low frequency. */
    public static final class Cylinder extends ShapedElement {
        public Cylinder() {
            super(() -> new DiffusionShapes()::cylinder, 8, false);
        }
    }

    /** Into a sphere: Z = R·tanh(x)/(x − tanh(x)), which is R/5 in series with τ/3R farad at low frequency. */
    public static final class Sphere extends ShapedElement {
        public Sphere() {
            super(() -> new DiffusionShapes()::sphere, 15, false);
        }
    }
}
