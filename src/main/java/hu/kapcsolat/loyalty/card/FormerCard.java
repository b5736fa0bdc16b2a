package hu.kapcsolat.loyalty.card;

import java.time.LocalDate;

/** A card that a change of level has replaced. Tills take it, with its PIN, through that day or until the new one pays at one. */
public record FormerCard(Card card, LocalDate worksThrough) {}
