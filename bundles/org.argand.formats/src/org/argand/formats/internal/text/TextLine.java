package org.argand.formats.internal.text;

/**
 * One line of text.
 *
 * @param number counted from 1
 * @param ended whether a line end follows; only then is its last number known to be whole
 */
public record TextLine(int number, String text, boolean ended) {}
