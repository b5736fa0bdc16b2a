package hu.kapcsolat.platform;

/** A quick hash that only this installation can make. */
public interface KeyedDigest {
    /** The owner is part of the hash, so that one owner's cannot be used for another. */
    String digest(String owner, String secret);
}
