package hu.kapcsolat.identity.passkey;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.security.web.webauthn.api.AuthenticatorAssertionResponse;
import org.springframework.security.web.webauthn.api.AuthenticatorAttestationResponse;
import org.springframework.security.web.webauthn.api.AuthenticatorResponse;
import org.springframework.security.web.webauthn.api.Bytes;
import org.springframework.security.web.webauthn.api.PublicKeyCredential;
import org.springframework.security.web.webauthn.api.PublicKeyCredentialType;
import tools.jackson.databind.json.JsonMapper;

/** What the browser's authenticator returned, as the page's script posts it: each part in base64url. */
public record PasskeyResponse(
        @Nullable String credentialId,
        @Nullable String clientData,
        @Nullable String attestation,
        @Nullable String authenticatorData,
        @Nullable String signature,
        @Nullable String userHandle) {

    /** Returns the challenge that it claims to answer. Nothing has been verified yet. */
    String challenge() {
        return JsonMapper.shared()
                .readTree(bytes(clientData).getBytes())
                .path("challenge")
                .asString("");
    }

    /** Whether the authenticator has named this user as the passkey's owner. */
    boolean names(Bytes userId) {
        return bytes(userHandle).equals(userId);
    }

    PublicKeyCredential<AuthenticatorAttestationResponse> asRegistration() {
        return credential(AuthenticatorAttestationResponse.builder()
                .attestationObject(bytes(attestation))
                .clientDataJSON(bytes(clientData))
                .transports(List.of())
                .build());
    }

    PublicKeyCredential<AuthenticatorAssertionResponse> asAssertion() {
        return credential(AuthenticatorAssertionResponse.builder()
                .authenticatorData(bytes(authenticatorData))
                .clientDataJSON(bytes(clientData))
                .signature(bytes(signature))
                .userHandle(bytes(userHandle))
                .build());
    }

    private <R extends AuthenticatorResponse> PublicKeyCredential<R> credential(R response) {
        PublicKeyCredential.PublicKeyCredentialBuilder<R> builder = PublicKeyCredential.builder();
        builder.id(bytes(credentialId).toBase64UrlString());
        builder.rawId(bytes(credentialId));
        builder.type(PublicKeyCredentialType.PUBLIC_KEY);
        builder.response(response);
        return builder.build();
    }

    private static Bytes bytes(@Nullable String text) {
        return Bytes.fromBase64(requireNonNullElse(text, ""));
    }
}
