// Runs the browser's half of WebAuthn for forms marked data-passkey, then posts them as ordinary forms.

document.documentElement.classList.toggle("passkeys", "PublicKeyCredential" in window);

const decode = (text) => Uint8Array.from(atob(text.replaceAll("-", "+").replaceAll("_", "/")), (char) => char.charCodeAt(0));
const encode = (buffer) => btoa(String.fromCharCode(...new Uint8Array(buffer))).replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");

function create({ challenge, site, userId, userName, known }) {
  return navigator.credentials.create({
    publicKey: {
      challenge: decode(challenge),
      rp: { name: site },
      user: { id: decode(userId), name: userName, displayName: userName },
      pubKeyCredParams: [-7, -8, -257].map((alg) => ({ type: "public-key", alg })),
      excludeCredentials: known ? known.split(" ").map((id) => ({ type: "public-key", id: decode(id) })) : [],
      authenticatorSelection: { residentKey: "required", requireResidentKey: true, userVerification: "required" },
    },
  });
}

async function prove(form) {
  const answer = await fetch("/login/challenge", { method: "POST", body: new URLSearchParams(new FormData(form)) });
  // Signing out in another tab has made this page's token stale.
  if (answer.status === 403) return new Promise(() => location.replace(location.pathname));
  return navigator.credentials.get({ publicKey: { challenge: decode(await answer.text()), userVerification: "required" } });
}

document.addEventListener("submit", async (event) => {
  const form = event.target;
  if (!form.dataset.passkey) return;
  event.preventDefault();
  try {
    const { rawId, response } = await (form.dataset.passkey === "create" ? create(form.dataset) : prove(form));
    const { clientDataJSON, attestationObject, authenticatorData, signature, userHandle } = response;
    const parts = { credentialId: rawId, clientData: clientDataJSON, attestation: attestationObject, authenticatorData, signature, userHandle };
    for (const [name, value] of Object.entries(parts)) {
      if (value) form.append(Object.assign(document.createElement("input"), { type: "hidden", name, value: encode(value) }));
    }
    form.submit();
  } catch {
    tell("passkey");
  }
});
