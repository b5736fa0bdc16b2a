package hu.kapcsolat.loyalty.level;

/** Why a level began or ended. */
public enum LevelChangeReason {
    CARRIED_OVER,
    AWARDED,
    REVIEWED,
    UNIT_ENDED,
    SUSPENDED,
    LEFT_PROGRAMME,
    WITHDRAWN,
    AGREED
}
