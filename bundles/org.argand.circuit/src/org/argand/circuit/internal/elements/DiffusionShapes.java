package org.argand.circuit.internal.elements;

/**
 * The shapes of bounded diffusion, with x = √u, accurate in both parts for any u off the negative real axis.
 *
 * <p>A blocked body of dimension d (slab 1, cylinder 2, sphere 3) has f = I(d/2 − 1, x)/(x·I(d/2, x)) with the modified
 * Bessel function I. That is a capacitance d/u plus the remainder 1/(d + 2 + u/(d + 4 + …)), a continued fraction. Taking
 * the two apart keeps the real part at small u, where it is far below the imaginary one. The Bessel recurrences give
 * u·f′ = (1 + (d − 2)·f − u·f²)/2.
 */
final class DiffusionShapes {
    /** Up to this |u|² the continued fraction is short, and the closed forms would lose digits. */
    private static final double SMALL_NORM = 16;
    /** Past this real part of x, e^(−2x) is below the rounding error. */
    private static final double FAR = 20;
    /** Past this |x| the Bessel functions' asymptotic series reaches the rounding error within its first 18 terms. */
    private static final double ASYMPTOTIC = 30;

    private static final int ASYMPTOTIC_TERMS = 18;

    /** 1/n!, as far as the series on the imaginary axis need it. */
    private static final double[] INVERSE_FACTORIALS = new double[128];

    static {
        INVERSE_FACTORIALS[0] = 1;
        for (int n = 1; n < INVERSE_FACTORIALS.length; n++) {
            INVERSE_FACTORIALS[n] = INVERSE_FACTORIALS[n - 1] / n;
        }
    }

    private final Register x = new Register();
    private final Register a = new Register();
    private final Register b = new Register();
    private final Register c = new Register();

    /** f = coth(x)/x. */
    void slab(Register u, Register value, Register slope) {
        if (u.re() == 0 && u.im() > 0) {
            onImaginaryAxis(u.im(), true, value, slope);
        } else {
            blocked(1, u, value, slope);
        }
    }

    /** f = I₀(x)/(x·I₁(x)). */
    void cylinder(Register u, Register value, Register slope) {
        blocked(2, u, value, slope);
    }

    /** f = tanh(x)/(x − tanh(x)). */
    void sphere(Register u, Register value, Register slope) {
        blocked(3, u, value, slope);
    }

    /** f = tanh(x)/x = 1/(1 + u·r), where r is the slab's remainder; u·f′ = u·f·(r − f)/2. */
    void transmissive(Register u, Register value, Register slope) {
        if (u.re() == 0 && u.im() > 0) {
            onImaginaryAxis(u.im(), false, value, slope);
        } else if (u.norm() <= SMALL_NORM) {
            remainder(1, u, slope);
            value.set(slope).times(u).plus(1).invert();
            slope.minus(value).times(value).times(u).times(0.5);
        } else {
            xCothX(u, value).invert();
            slope.set(u).times(value).plus(1).times(value).times(-0.5).plus(0.5);
        }
    }

    /** f = 1/(x·sinh(x)) = coth(x)/x − tanh(x/2)/x: the part of a transmission line that passes from end to end. */
    void transfer(Register u, Register value, Register slope) {
        if (u.norm() <= SMALL_NORM) {
            transmissive(c.set(u).times(0.25), a, b);
            slab(u, value, slope);
            value.plus(-0.5, a);
            slope.plus(-0.5, b);
        } else {
            xCothX(u, slope).plus(1).times(-0.5);
            value.set(x).times(-1).exp();
            a.set(value).times(value).times(-1).plus(1).times(x);
            slope.times(value.times(2).over(a));
        }
    }

    /**
     * The slab's two shapes at u = jw, which is what a fit asks for, in real arithmetic and with no sine or exponential. With
     * y = √(2w), coth(x)/x = (sinh y − sin y − j·(sinh y + sin y))/(y·(cosh y − cos y)), and tanh(x)/x has the other signs.
     * Each of those sums is every fourth term of e^y, so nothing cancels.
     */
    private static void onImaginaryAxis(double w, boolean blocked, Register value, Register slope) {
        double y = Math.sqrt(2 * w);
        if (y > 2 * FAR) {
            slope.set(value.set(1 / y, -1 / y)).times(-0.5);
            return;
        }
        double p = 4 * w * w;
        double sum = 0;
        double difference = 0;
        double denominator = 0;
        for (int n = 4 * (int) (y < 4 ? 3 + 1.5 * y : 6.5 + 0.55 * y); n >= 0; n -= 4) {
            sum = sum * p + INVERSE_FACTORIALS[n + 1];
            difference = difference * p + INVERSE_FACTORIALS[n + 3];
            denominator = denominator * p + INVERSE_FACTORIALS[blocked ? n + 2 : n];
        }
        double re = (blocked ? difference : sum) / denominator;
        double im = blocked ? -sum / (2 * w * denominator) : -2 * w * difference / denominator;
        value.set(re, im);
        slope.set((1 - re) / 2 + w * re * im, -(im + w * re * re - w * im * im) / 2);
    }

    private void blocked(int dimension, Register u, Register value, Register slope) {
        double norm = u.norm();
        if (norm <= SMALL_NORM || dimension == 2 && norm <= Math.pow(ASYMPTOTIC, 4)) {
            remainder(dimension, u, value).plus(dimension, slope.set(u).invert());
        } else if (dimension == 1) {
            xCothX(u, value).over(u);
        } else if (dimension == 2) {
            besselRatio(u, value).over(x);
        } else {
            xCothX(u, value).plus(-1).invert();
        }
        slope.set(u)
                .times(value)
                .times(-1)
                .plus(dimension - 2)
                .times(value)
                .plus(1)
                .times(0.5);
    }

    /** The continued fraction from its far end, as a numerator and a denominator so that there is one division. */
    private static Register remainder(int dimension, Register u, Register out) {
        double norm = u.norm();
        int depth = norm < 1e-4 ? 5 : norm <= SMALL_NORM ? 11 : 14 + (int) (1.5 * Math.sqrt(Math.sqrt(norm)));
        double re = dimension + 2 * depth;
        double im = 0;
        double previousRe = 1;
        double previousIm = 0;
        for (int level = dimension + 2 * depth - 2; level > dimension; level -= 2) {
            double nextRe = level * re + (u.re() * previousRe - u.im() * previousIm);
            double nextIm = level * im + (u.re() * previousIm + u.im() * previousRe);
            previousRe = re;
            previousIm = im;
            re = nextRe;
            im = nextIm;
        }
        double scale = 1 / (re * re + im * im);
        return out.set((previousRe * re + previousIm * im) * scale, (previousIm * re - previousRe * im) * scale);
    }

    /** x·coth(x) = x·(1 + e^(−2x))/(1 − e^(−2x)), for u that is not small. It leaves x in its register. */
    private Register xCothX(Register u, Register out) {
        x.set(u).sqrt();
        if (x.re() > FAR) {
            return out.set(x);
        }
        out.set(x).times(-2).exp();
        return out.set(1 - out.re(), -out.im()).invert().times(2).plus(-1).times(x);
    }

    /** I₀(x)/I₁(x) for large x. Near the imaginary axis the decaying exponential, ±j·e^(−2x) times the other, counts too. */
    private Register besselRatio(Register u, Register out) {
        x.set(u).sqrt();
        double side = Math.signum(x.im());
        c.set(x).times(-2).exp();
        c.set(-side * c.im(), side * c.re());
        hankelSeries(0, 1, out).times(c).plus(hankelSeries(0, -1, a));
        return out.over(hankelSeries(1, 1, b).times(c).times(-1).plus(hankelSeries(1, -1, a)));
    }

    /** Σ aₖ/(±x)^k with aₖ = aₖ₋₁·(4ν² − (2k − 1)²)/(8k), by Horner's rule. */
    private Register hankelSeries(int order, int sign, Register out) {
        out.set(1, 0);
        for (int k = ASYMPTOTIC_TERMS; k > 0; k--) {
            out.times(sign * (4.0 * order * order - (2 * k - 1) * (2 * k - 1)) / (8 * k))
                    .over(x)
                    .plus(1);
        }
        return out;
    }
}
