/**
 * Rows of text go in, and the pattern that reads them comes out, or what they leave open.
 *
 * <p>{@code Sample} keeps a bounded part of the rows. {@code StampFinder} finds their timestamps
 * with the parsers of <code>{auto}</code>. {@code ValuePatterns} and {@code LinePatterns} turn
 * those into alternatives, which {@code CandidatePattern} tries on the real parser. It may use
 * every package that parsing uses.
 */
@NullMarked
package dev.stampmill.internal.infer;

import org.jspecify.annotations.NullMarked;
