package hu.kapcsolat.platform.job;

/**
 * What a job does. Each feature declares its own types. The code is stored, and {@code job.<code>} is the title's
 * message.
 */
public record JobType(String code) {}
