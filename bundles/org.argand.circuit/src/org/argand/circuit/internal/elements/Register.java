package org.argand.circuit.internal.elements;

import org.argand.core.Complex;

/**
 * A complex number that is changed in place, so that a kernel allocates nothing. Each operation returns the register
 * itself. Branches are the principal ones, as in {@link Complex}.
 */
final class Register {
    /** Squared moduli between this and its reciprocal neither overflow nor lose digits. */
    private static final double SAFE_NORM = 1e-290;

    private double re;
    private double im;

    double re() {
        return re;
    }

    double im() {
        return im;
    }

    /** The squared modulus. */
    double norm() {
        return re * re + im * im;
    }

    Register set(double real, double imaginary) {
        re = real;
        im = imaginary;
        return this;
    }

    Register set(Register other) {
        return set(other.re, other.im);
    }

    Register plus(double other) {
        return set(re + other, im);
    }

    Register plus(Register other) {
        return set(re + other.re, im + other.im);
    }

    /** Adds a real multiple of the other. */
    Register plus(double factor, Register other) {
        return set(re + factor * other.re, im + factor * other.im);
    }

    Register minus(Register other) {
        return set(re - other.re, im - other.im);
    }

    Register times(double factor) {
        return set(re * factor, im * factor);
    }

    Register times(Register other) {
        return set(re * other.re - im * other.im, re * other.im + im * other.re);
    }

    Register over(Register other) {
        double norm = other.norm();
        if (isSafe(norm)) {
            double inverseRe = other.re / norm;
            double inverseIm = -other.im / norm;
            return set(re * inverseRe - im * inverseIm, re * inverseIm + im * inverseRe);
        }
        return become(new Complex(re, im).over(new Complex(other.re, other.im)));
    }

    Register invert() {
        double norm = norm();
        return isSafe(norm) ? set(re / norm, -im / norm) : become(new Complex(re, im).reciprocal());
    }

    Register sqrt() {
        double norm = norm();
        if (!isSafe(norm)) {
            return become(new Complex(re, im).sqrt());
        }
        double larger = Math.sqrt((Math.abs(re) + Math.sqrt(norm)) / 2);
        double smaller = Math.abs(im) / (2 * larger);
        return re >= 0 ? set(larger, Math.copySign(smaller, im)) : set(smaller, Math.copySign(larger, im));
    }

    Register exp() {
        double modulus = Math.exp(re);
        return modulus == 0 ? set(0, 0) : set(modulus * Math.cos(im), modulus * Math.sin(im));
    }

    /** ln(1 + z), accurate in both parts for small z. */
    Register log1p() {
        double logModulus = norm() < 0.25 ? Math.log1p(2 * re + norm()) / 2 : Math.log(Math.hypot(1 + re, im));
        return set(logModulus, Math.atan2(im, 1 + re));
    }

    private Register become(Complex value) {
        return set(value.re(), value.im());
    }

    private static boolean isSafe(double norm) {
        return norm > SAFE_NORM && norm < 1 / SAFE_NORM;
    }
}
