package hu.kapcsolat.platform.problem;

/** A problem that has appeared or cleared since the last mail. */
public record ProblemChange(OpenProblem problem, boolean cleared) {}
