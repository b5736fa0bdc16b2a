package hu.kapcsolat.feed.staging;

import hu.kapcsolat.platform.i18n.Phrase;

/**
 * Something to say about a staged row. An {@link Origin} among the text's arguments stands for the place of another
 * row.
 * @param column empty if it is about the whole row
 */
public record RowFinding(Origin origin, String column, Phrase text) {}
