package hu.kapcsolat.bundle.change;

import java.util.List;

/** What can be done to a bundle, and the numbers that the household has invited to it. */
public record BundleMenu(List<MenuItem> choices, List<String> invitedNumbers) {}
