/** Works out a pattern from rows: keeps a bounded sample, finds its timestamps, tries patterns. */
@NullMarked
package dev.stampmill.internal.infer;

import org.jspecify.annotations.NullMarked;
