/**
 * Follows logs that grow and are rotated. A {@link dev.stampmill.logs.follow.Follower} polls the
 * inputs in one place, knows each log by its content, and hands out each {@link
 * dev.stampmill.logs.follow.Stretch} of new rows once. Any task can read a stretch, at any later
 * time, wherever the log has moved. An engine stores the follower's state and the unread stretches
 * in one checkpoint. The package uses the log reader, and no engine.
 *
 * @serial exclude
 */
@NullMarked
package dev.stampmill.logs.follow;

import org.jspecify.annotations.NullMarked;
