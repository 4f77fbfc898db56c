/**
 * Cuts unpacked bytes into lines ({@code LineSplitter}), and gives each as UTF-8 ({@code
 * LineDecoder}). It uses no other stage.
 */
@NullMarked
package dev.stampmill.logs.internal.lines;

import org.jspecify.annotations.NullMarked;
