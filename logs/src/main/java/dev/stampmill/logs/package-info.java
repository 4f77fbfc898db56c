/**
 * Reads logs for both engines and the command: bytes to lines ({@code LineSplitter}), lines to text
 * ({@code LineDecoder}), text to rows ({@code LineRow}), and rows to events ({@code LogReader}).
 */
@NullMarked
package dev.stampmill.logs;

import org.jspecify.annotations.NullMarked;
