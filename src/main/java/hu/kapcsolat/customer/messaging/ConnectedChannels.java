package hu.kapcsolat.customer.messaging;

import hu.kapcsolat.platform.i18n.Phrase;
import hu.kapcsolat.platform.settings.PublicAddress;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.springframework.core.env.Environment;
import org.springframework.stereotype.Component;

/**
 * Which channels a message can go by. A rehearsal has both, since the outbox stands in for a missing server. On a live
 * portal, a channel without a server is neither used nor promised.
 */
@Component
public class ConnectedChannels {

    private final List<Channel> connected;

    public ConnectedChannels(Environment environment, PublicAddress portal) {
        connected = Arrays.stream(Channel.values())
                .filter(channel -> !portal.isLive()
                        || !environment.getProperty(channel.property, "").isBlank())
                .toList();
    }

    public List<Channel> all() {
        return connected;
    }

    public boolean has(Channel channel) {
        return connected.contains(channel);
    }

    /** Tells the operator why the channel cannot be used, if it cannot. */
    public Optional<Phrase> problemOf(Channel channel) {
        return has(channel) ? Optional.empty() : Optional.of(Phrase.of("problem.unconnected", channel));
    }
}
