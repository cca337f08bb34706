"""Roundcube, with Dovecot for IMAP and aiosmtpd for SMTP."""

import email
import email.policy
import grp
import imaplib
import os
import pwd
import sqlite3
from contextlib import closing, contextmanager
from email.message import EmailMessage

from tests.benchmarks.live.install import SOFTWARE
from tests.benchmarks.live.sites.php import php_command, serve_php
from tests.benchmarks.live.sites.processes import free_port

USER = "ada"
PASSWORD = "tulip7"
CONTACTS = ("Ben Hale", "Maria Reed", "Mark Shaw", "Martin Vale", "Tom Wood")
INBOX = {"Lunch on Sunday": "Ben Hale", "Your new wheelchair": "Mark Shaw", "Photos from Rome": "Maria Reed"}

_DOVECOT = """
base_dir = {folder}/run
state_dir = {folder}/state
libexec_dir = {programs}
mail_plugin_dir = {programs}/modules
import_environment = LD_LIBRARY_PATH
log_path = /dev/stderr
protocols = imap
listen = 127.0.0.1
ssl = no
default_login_user = {user}
default_internal_user = {user}
default_internal_group = {group}
first_valid_uid = 1
mail_location = maildir:~
passdb {{
  driver = static
  args = password={password}
}}
userdb {{
  driver = static
  args = uid={user} gid={group} home={folder}/boxes/%n
}}
service anvil {{
  chroot =
}}
service imap-login {{
  chroot =
  inet_listener imap {{
    port = {port}
  }}
}}
"""
_ROUNDCUBE = """<?php
$config['db_dsnw'] = 'sqlite:///{folder}/roundcube.db';
$config['imap_host'] = '127.0.0.1:{imap}';
$config['smtp_host'] = '127.0.0.1:{smtp}';
$config['smtp_user'] = $config['smtp_pass'] = '';
$config['mail_domain'] = 'example.org';
$config['temp_dir'] = $config['log_dir'] = '{folder}';
$config['create_default_folders'] = true;
$config['enable_spellcheck'] = false;
"""


def address_of(name):
    return f"{name.split()[0].lower()}@example.org"


class Mail:
    def __init__(self, cache, processes, libraries):
        self._folder = folder = processes.folder("mail")
        self._libraries = libraries
        self._imap_port = free_port()
        smtp_port = free_port()
        self._start_dovecot(cache, processes)
        processes.serve(smtp_port, cache.python(), SOFTWARE / "smtp.py", smtp_port, self._imap_port, PASSWORD)
        root = cache.debian().root
        for name in ("defaults.inc.php", "mimetypes.php"):
            (folder / name).symlink_to(root / "etc/roundcube" / name)
        (folder / "config.inc.php").write_text(
            _ROUNDCUBE.format(folder=folder, imap=self._imap_port, smtp=smtp_port)
        )
        (folder / "place.php").write_text(f"<?php define('INSTALL_PATH', '{root}/var/lib/roundcube/');")
        self._make_address_book((root / "usr/share/roundcube/SQL/sqlite.initial.sql").read_text())
        php = php_command(cache.debian(), folder, auto_prepend_file=folder / "place.php")
        environment = {**cache.debian().environment(), "ROUNDCUBE_CONFIG_DIR": str(folder)}
        self.origin = serve_php(processes, php, root / "var/lib/roundcube/public_html", environment)

    def fresh(self, query=None):
        """Resets the mailboxes. The sign-in page, or with `query` that page of a signed-in user."""
        for name in (USER, *map(address_of, CONTACTS)):
            with self._mailbox(name) as imap:
                if imap.search(None, "ALL")[1][0]:
                    imap.store("1:*", "+FLAGS", r"\Deleted")
                    imap.expunge()
        with self._mailbox(USER) as imap:
            for subject, sender in INBOX.items():
                message = EmailMessage()
                message["From"] = f"{sender} <{address_of(sender)}>"
                message["To"] = address_of(USER)
                message["Subject"] = subject
                message["Date"] = "Mon, 03 Mar 2025 10:00:00 +0000"
                message.set_content(f"{subject}: what do you think?")
                imap.append("INBOX", None, None, message.as_bytes())
        if query is None:
            return self.origin
        fields = {"_task": "login", "_action": "login", "_user": USER, "_pass": PASSWORD}
        return self._libraries.signed_in(
            f"{self.origin}/?_task=login", "_token", fields, f"{self.origin}/?{query}"
        )

    def messages(self, name, criteria="ALL"):
        with self._mailbox(address_of(name)) as imap:
            numbers = imap.search(None, criteria)[1][0].split()
            parts = [part for number in numbers for part in imap.fetch(number, "(BODY.PEEK[])")[1]]
        sources = [part[1] for part in parts if isinstance(part, tuple)]  # one may just have been moved
        return [email.message_from_bytes(source, policy=email.policy.default) for source in sources]

    @contextmanager
    def _mailbox(self, name):
        with imaplib.IMAP4("127.0.0.1", self._imap_port, timeout=20) as imap:
            imap.login(name, PASSWORD)
            imap.select()
            yield imap

    def _start_dovecot(self, cache, processes):
        folder = self._folder
        root = cache.debian().root
        user = pwd.getpwuid(os.getuid()) if os.getuid() else pwd.getpwnam("nobody")
        for name in ("run", "boxes"):
            (folder / name).mkdir()
        os.chown(folder / "boxes", user.pw_uid, user.pw_gid)
        (folder / "run" / "modules").symlink_to(root / "usr/lib/dovecot/modules")
        settings = folder / "dovecot.conf"
        settings.write_text(
            _DOVECOT.format(
                folder=folder, programs=root / "usr/lib/dovecot", port=self._imap_port, password=PASSWORD,
                user=user.pw_name, group=grp.getgrgid(user.pw_gid).gr_name,
            )
        )  # fmt: skip
        # Dovecot would look for doveconf in /usr/bin, so doveconf starts Dovecot.
        processes.serve(
            self._imap_port, root / "usr/bin/doveconf", "-f", "service=master", "-c", settings, "-m", "master",
            "-p", "-e", root / "usr/sbin/dovecot", "-F", "-c", settings, env=cache.debian().environment(),
        )  # fmt: skip

    def _make_address_book(self, schema):
        with closing(sqlite3.connect(self._folder / "roundcube.db")) as database, database:
            database.executescript(schema)
            database.execute(
                "INSERT INTO users (user_id, username, mail_host) VALUES (1, ?, '127.0.0.1')", [USER]
            )
            identity = "INSERT INTO identities (user_id, standard, name, email) VALUES (1, 1, 'Ada Moss', ?)"
            database.execute(identity, [address_of(USER)])
            database.executemany(
                "INSERT INTO contacts (user_id, name, email, firstname, surname, words) VALUES (1, ?, ?, ?, ?, ?)",
                [
                    (name, address_of(name), *name.split(), f" {name} {address_of(name)}".lower())
                    for name in CONTACTS
                ],
            )
