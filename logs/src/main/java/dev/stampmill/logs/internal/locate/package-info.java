/**
 * Finds the text of a record's time ({@code Locator}), in place where it can. A format with fields
 * is one class that implements {@code Format}, and its line in {@code Formats}. It uses {@code
 * lines} and {@code records}.
 */
@NullMarked
package dev.stampmill.logs.internal.locate;

import org.jspecify.annotations.NullMarked;
