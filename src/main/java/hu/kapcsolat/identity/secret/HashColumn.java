package hu.kapcsolat.identity.secret;

/** A column that holds hashes made by {@link SecretHasher}, and the key of its table. */
public record HashColumn(String table, String key, String name) {}
