package hu.kapcsolat.platform.job;

import java.time.Duration;

/** Work that comes round again, that long after it last ended. It decides by itself what is due, so it can be run at any time. */
public record Routine(String name, Duration interval, Runnable work) {}
