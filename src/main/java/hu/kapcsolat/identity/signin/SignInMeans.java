package hu.kapcsolat.identity.signin;

import hu.kapcsolat.platform.text.Names;

/** How a subscriber was proved. */
public enum SignInMeans {
    PASSWORD,
    PASSWORD_AND_CODE,
    PASSKEY,
    /** They have chosen a password with a code. */
    CODE,
    /** They have changed their password. */
    NEW_PASSWORD,
    DEMO;

    /** A new password has a message of its own. */
    boolean announcesDevice() {
        return this == PASSWORD || this == PASSWORD_AND_CODE || this == PASSKEY;
    }

    String inAuditTrail() {
        return Names.code(this).replace('_', ' ');
    }
}
