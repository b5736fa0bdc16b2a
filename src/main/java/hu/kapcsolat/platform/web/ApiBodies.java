package hu.kapcsolat.platform.web;

/** Names a class whose nested records are bodies of the API, for its description. A feature declares one as a bean. */
public record ApiBodies(Class<?> holder) {}
