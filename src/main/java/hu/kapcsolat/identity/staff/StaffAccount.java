package hu.kapcsolat.identity.staff;

public record StaffAccount(String login, String name, StaffRole role, boolean disabled) {}
