/**
 * Pattern text to programs, in each {@code Syntax}; the mistakes in a pattern; and the same program
 * in another syntax. It uses {@code program}, {@code names} and {@code options}, and reads no row.
 */
@NullMarked
package dev.stampmill.internal.syntax;

import org.jspecify.annotations.NullMarked;
