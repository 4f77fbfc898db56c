/** Fits core's log reader to Flink's sources, table formats, operators and serializers. */
@NullMarked
package dev.stampmill.flink.internal.log;

import org.jspecify.annotations.NullMarked;
