/**
 * Joins scanning, resolving and learnt layouts into the parser of one pattern.
 *
 * <p>In go a pattern's text and options, and then UTF-8 rows, one by one or as a column. Out comes
 * each row's value, or an error code and a position. {@code GeneralParser} defines the answers;
 * {@code LayoutLearner} finds layouts that give the same answers sooner. This package may use
 * {@code syntax}, {@code scan}, {@code auto}, {@code resolve}, {@code fast} and what lies below
 * them. The public API and inference use it.
 */
@NullMarked
package dev.stampmill.internal.engine;

import org.jspecify.annotations.NullMarked;
