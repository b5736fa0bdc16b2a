package hu.kapcsolat.loyalty.scoring;

public record ExplainedScore(Score score, ScoreBreakdown breakdown) {}
