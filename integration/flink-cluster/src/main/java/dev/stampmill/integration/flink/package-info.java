/** What a user might send to a cluster beside Stampmill's jar. */
@NullMarked
package dev.stampmill.integration.flink;

import org.jspecify.annotations.NullMarked;
