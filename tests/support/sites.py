"""Routes that need more than a file."""

import base64
import io
import ssl
import wave
from datetime import datetime, timedelta, timezone

from cryptography import x509
from cryptography.hazmat.primitives import hashes, serialization
from cryptography.hazmat.primitives.asymmetric import ec

from tests.support.server import Server


def silence_wav(seconds):
    data = io.BytesIO()
    with wave.open(data, "wb") as file:
        file.setparams((1, 1, 8000, 0, "NONE", ""))
        file.writeframes(b"\x80" * 8000 * seconds)
    return data.getvalue()


def add_routes(server):
    def locked(handler):
        if handler.headers["Authorization"] == "Basic " + base64.b64encode(b"al:z9").decode():
            handler.reply(b"<title>Inside</title>")
        else:
            handler.reply(b"<title>Refused</title>", 401, WWW_Authenticate='Basic realm="Club"')

    def clip(handler):
        data = silence_wav(120)
        start = int(handler.headers.get("Range", "bytes=0-")[6:].partition("-")[0])
        handler.reply(
            data[start:], 206, "audio/wav", Content_Range=f"bytes {start}-{len(data) - 1}/{len(data)}"
        )

    server.routes.update({"/locked": locked, "/clip.wav": clip})
    server.page("<title>Opener</title><script>open('/frame.html')</script>", "pop-up")
    for path in ("sign-in", "send", "edit", "post"):
        server.page("<title>Done</title>", path)


def self_signed_server(folder, host="test"):
    key = folder / "key.pem"
    certificate = folder / "certificate.pem"
    secret = ec.generate_private_key(ec.SECP256R1())
    name = x509.Name.from_rfc4514_string(f"CN={host}")
    today = datetime.now(timezone.utc)
    signed = x509.CertificateBuilder(
        name, name, secret.public_key(), 1, today - timedelta(days=1), today + timedelta(days=30)
    ).sign(secret, hashes.SHA256())
    pem = serialization.Encoding.PEM
    key.write_bytes(
        secret.private_bytes(pem, serialization.PrivateFormat.PKCS8, serialization.NoEncryption())
    )
    certificate.write_bytes(signed.public_bytes(pem))
    context = ssl.SSLContext(ssl.PROTOCOL_TLS_SERVER)
    context.load_cert_chain(certificate, key)
    return Server(tls=context)
