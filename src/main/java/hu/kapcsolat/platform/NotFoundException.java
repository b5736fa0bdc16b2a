package hu.kapcsolat.platform;

/**
 * What was asked for does not exist, or is somebody else's. The two get the same answer, so that nothing is given away.
 */
public final class NotFoundException extends RuntimeException {}
