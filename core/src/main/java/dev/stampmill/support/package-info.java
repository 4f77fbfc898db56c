/**
 * Small tools that Stampmill's modules share, and that a connector for another engine can use: safe
 * quoting, spelling hints, a cache and word-sized access to bytes. They use only the JDK.
 */
@NullMarked
package dev.stampmill.support;

import org.jspecify.annotations.NullMarked;
