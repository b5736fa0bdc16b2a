package hu.kapcsolat.identity.signin;

import hu.kapcsolat.customer.directory.CustomerId;
import hu.kapcsolat.identity.device.DeviceService;
import hu.kapcsolat.platform.text.Names;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.stereotype.Component;

/** Decides when a right password must be followed by a code or a passkey. */
@Component
class SecondStepPolicy {
    private final SecondStepRepository choices;
    private final DeviceService devices;
    private final AttackDetector attacks;
    private final PasswordService passwords;
    private final boolean forEverybody;

    SecondStepPolicy(
            SecondStepRepository choices,
            DeviceService devices,
            AttackDetector attacks,
            PasswordService passwords,
            @Value("${kapcsolat.second-step:}") String setting) {
        this.choices = choices;
        this.devices = devices;
        this.attacks = attacks;
        this.passwords = passwords;
        this.forEverybody = Names.same(setting.replace('_', '-'), "new-device");
    }

    /** A password that was given without its code may have been guessed, and its guesser could otherwise wait for the attack to end. */
    boolean isNeeded(CustomerId customerId) {
        return !devices.counterFor(customerId).knownDevice()
                && (forEverybody
                        || choices.isChosen(customerId)
                        || attacks.isUnderAttack()
                        || choices.hasUnfinished(customerId, passwords.stampOf(customerId)));
    }

    /** Whether the operator asks for it on every unknown device, which leaves subscribers nothing to choose. */
    boolean isForEverybody() {
        return forEverybody;
    }
}
