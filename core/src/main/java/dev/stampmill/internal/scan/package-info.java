/** UTF-8 bytes to fields. Scanning judges shapes alone; values are the resolver's to judge. */
@NullMarked
package dev.stampmill.internal.scan;

import org.jspecify.annotations.NullMarked;
