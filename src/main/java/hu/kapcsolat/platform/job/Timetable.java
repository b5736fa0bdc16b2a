package hu.kapcsolat.platform.job;

import java.util.List;

/** All the timed work. */
public interface Timetable {
    List<Routine> routines();
}
