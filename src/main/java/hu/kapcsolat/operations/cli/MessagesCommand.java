package hu.kapcsolat.operations.cli;

import hu.kapcsolat.customer.contract.PhoneNumbers;
import hu.kapcsolat.customer.directory.Customer;
import hu.kapcsolat.customer.messaging.Destination;
import hu.kapcsolat.customer.messaging.MessageQueueRepository;
import hu.kapcsolat.customer.messaging.TestMessageService;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.autoconfigure.ImportAutoConfiguration;
import org.springframework.boot.autoconfigure.ssl.SslAutoConfiguration;
import org.springframework.boot.mail.autoconfigure.MailSenderAutoConfiguration;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "messages", description = "Try out mail and SMS, or send again what was refused.")
final class MessagesCommand {
    @Spec
    private CommandLine.Model.@Nullable CommandSpec command;

    /** Other commands only queue their messages, and so start without these. */
    @ImportAutoConfiguration({SslAutoConfiguration.class, MailSenderAutoConfiguration.class})
    static class MailServer {}

    @Command(description = "Send a test mail or SMS at once, and explain a failure.")
    void test(
            @Parameters(paramLabel = "TO", arity = "1..*", description = "An e-mail address or a phone number.")
                    List<String> words) {
        String to = String.join(" ", words);
        Optional<Destination> destination = Customer.isEmail(to)
                ? Optional.of(Destination.mail(to))
                : PhoneNumbers.canonical(to).map(Destination::sms);
        Main.require(destination.isPresent(), "'" + to + "' is neither an e-mail address nor a phone number", command);
        // The audit trail keeps the command line, and the address may be a customer's.
        Launcher.startedWith("messages", "test");
        Launcher.with(
                TestMessageService.class,
                tests -> ConsoleProgress.ERR.println(
                        "The message was taken by " + tests.send(destination.orElseThrow()) + "."),
                MailServer.class);
    }

    @Command(description = "Queue again the messages that were set aside after repeated refusals.")
    void retry() {
        Launcher.with(
                MessageQueueRepository.class,
                queue -> ConsoleProgress.ERR.println(
                        "Messages queued again, for the portal to send: " + queue.retrySetAside() + "."));
    }
}
