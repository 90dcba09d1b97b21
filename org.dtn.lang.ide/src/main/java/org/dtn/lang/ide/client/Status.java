package org.dtn.lang.ide.client;

/**
 * How far the server has come with a version of a document.
 *
 * @param state {@code invalid}, {@code running}, {@code done} or {@code stopped}
 */
public record Status(String uri, int version, String state) {}
