package dev.stampmill.logs.inputs;

/**
 * A file that an input stands for.
 *
 * @param source its name in rows and messages, which starts as the user spelled the input
 * @param path its path in the {@link FileTree}
 * @param length its bytes as stored
 * @param modifiedMillis when it last changed
 */
public record InputFile(String source, String path, long length, long modifiedMillis) {}
