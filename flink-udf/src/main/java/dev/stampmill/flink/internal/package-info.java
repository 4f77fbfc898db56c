@NullMarked
package dev.stampmill.flink.internal;

import org.jspecify.annotations.NullMarked;
