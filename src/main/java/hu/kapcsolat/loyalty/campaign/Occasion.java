package hu.kapcsolat.loyalty.campaign;

/** The months of a campaign in which a unit gets its points. */
public enum Occasion {
    EVERY_MONTH,
    /** The month in which the unit's first level begins. */
    FIRST_LEVEL,
    /** The month in which a contract turns a whole number of years old. */
    ANNIVERSARY
}
