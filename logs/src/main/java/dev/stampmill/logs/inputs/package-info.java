/** Finds the files that file names, folders and globs stand for, on any file system. */
@NullMarked
package dev.stampmill.logs.inputs;

import org.jspecify.annotations.NullMarked;
