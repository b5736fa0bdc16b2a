package hu.kapcsolat.platform.web;

import hu.kapcsolat.platform.i18n.Phrase;

/** An address with the words that lead to it. */
public record Link(String address, Phrase label) {}
