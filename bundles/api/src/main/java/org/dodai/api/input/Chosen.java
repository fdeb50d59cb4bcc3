package org.dodai.api.input;

/** The extension that a case picked, with the values of its inputs. */
public record Chosen<T extends Extension>(T extension, Values values) {}
