package hu.kapcsolat.level;

/** Why a level began or ended. */
public enum LevelCause {
    CARRIED_OVER,
    AWARDED,
    REVIEWED,
    UNIT_ENDED,
    SUSPENDED,
    LEFT_PROGRAMME,
    WITHDRAWN
}
