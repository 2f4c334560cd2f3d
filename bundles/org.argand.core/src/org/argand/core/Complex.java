package org.argand.core;

/**
 * A complex number. As an impedance it is in ohm, with the physical sign: a capacitor has {@code im < 0}.
 *
 * <p>Roots, powers and logarithms take the principal branch, cut along the negative real axis.
 */
public record Complex(double re, double im) {
    public static final Complex ZERO = new Complex(0, 0);
    public static final Complex ONE = new Complex(1, 0);

    public static Complex real(double value) {
        return new Complex(value, 0);
    }

    /** The Laplace variable s = j2πf of a sine of this frequency. */
    public static Complex ofFrequency(double frequencyHz) {
        return new Complex(0, 2 * Math.PI * frequencyHz);
    }

    public static Complex polar(double modulus, double phaseRadians) {
        return new Complex(modulus * Math.cos(phaseRadians), modulus * Math.sin(phaseRadians));
    }

    public double abs() {
        return abs(re, im);
    }

    static double abs(double re, double im) {
        double square = re * re + im * im;
        // The far slower hypot is needed only where the square overflows or loses digits.
        return square > 1e-290 && square < 1e290 ? Math.sqrt(square) : Math.hypot(re, im);
    }

    /** The angle in radians, from −π to π. */
    public double arg() {
        return Math.atan2(im, re);
    }

    public boolean isFinite() {
        return Double.isFinite(re) && Double.isFinite(im);
    }

    public Complex conjugate() {
        return new Complex(re, -im);
    }

    public Complex negate() {
        return new Complex(-re, -im);
    }

    public Complex plus(Complex other) {
        return new Complex(re + other.re, im + other.im);
    }

    public Complex plus(double other) {
        return new Complex(re + other, im);
    }

    public Complex minus(Complex other) {
        return new Complex(re - other.re, im - other.im);
    }

    public Complex times(Complex other) {
        return new Complex(re * other.re - im * other.im, re * other.im + im * other.re);
    }

    public Complex times(double factor) {
        return new Complex(re * factor, im * factor);
    }

    /** Smith's division, which does not overflow where the quotient itself is in range. */
    public Complex over(Complex other) {
        if (Math.abs(other.re) >= Math.abs(other.im)) {
            double ratio = other.im / other.re;
            double scale = other.re + other.im * ratio;
            return new Complex((re + im * ratio) / scale, (im - re * ratio) / scale);
        }
        double ratio = other.re / other.im;
        double scale = other.re * ratio + other.im;
        return new Complex((re * ratio + im) / scale, (im * ratio - re) / scale);
    }

    public Complex reciprocal() {
        return ONE.over(this);
    }

    public Complex sqrt() {
        if (re == 0 && im == 0) {
            return ZERO;
        }
        double larger = Math.sqrt((Math.abs(re) + abs()) / 2);
        double smaller = Math.abs(im) / (2 * larger);
        return re >= 0
                ? new Complex(larger, Math.copySign(smaller, im))
                : new Complex(smaller, Math.copySign(larger, im));
    }

    public Complex pow(double exponent) {
        return exponent == 1 ? this : polar(Math.pow(abs(), exponent), exponent * arg());
    }

    public Complex exp() {
        return polar(Math.exp(re), im);
    }

    public Complex log() {
        return new Complex(Math.log(abs()), arg());
    }

    /** The hyperbolic tangent, in Kahan's form: accurate near zero and free of overflow for any real part. */
    public Complex tanh() {
        if (Math.abs(re) > 40) {
            return new Complex(Math.signum(re), 2 * Math.sin(2 * im) * Math.exp(-2 * Math.abs(re)));
        }
        double tangent = Math.tan(im);
        double beta = 1 + tangent * tangent;
        double sinh = Math.sinh(re);
        double scale = 1 + beta * sinh * sinh;
        return new Complex(beta * Math.cosh(re) * sinh / scale, tangent / scale);
    }
}
