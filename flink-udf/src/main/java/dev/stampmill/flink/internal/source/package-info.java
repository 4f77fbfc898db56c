/**
 * The source behind {@code 'connector' = 'stampmill'} and {@code LogSource.buildFollowing()}. It
 * differs from Flink's file source in two ways: it can follow logs, and it hands all files to the
 * readers at once, so that a file that waits for its turn holds the watermark back.
 */
@NullMarked
package dev.stampmill.flink.internal.source;

import org.jspecify.annotations.NullMarked;
