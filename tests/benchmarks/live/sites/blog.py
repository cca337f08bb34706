"""WordPress on MariaDB. Its updates, avatars and requests to other hosts are off."""

import json
import os
import secrets
from urllib.parse import urlencode

from tests.benchmarks.live.install import run
from tests.benchmarks.live.sites.php import php_command, serve_php
from tests.benchmarks.live.sites.processes import fetch, free_port

POSTS = ("Spring in the garden", "A day by the sea", "Old draft")
_SETTINGS = """<?php
define('DB_NAME', 'blog');
define('DB_USER', 'root');
define('DB_PASSWORD', '');
define('DB_HOST', '127.0.0.1:{database_port}');
define('WP_HOME', '{origin}');
define('WP_SITEURL', '{origin}');
define('WP_HTTP_BLOCK_EXTERNAL', true);
define('DISABLE_WP_CRON', true);
define('AUTOMATIC_UPDATER_DISABLED', true);
$table_prefix = 'wp_';
if (!defined('ABSPATH')) define('ABSPATH', __DIR__ . '/');
require_once ABSPATH . 'wp-settings.php';
"""
_INSTALL = """<?php
define('WP_INSTALLING', true);
function wp_mail() {{}}
require '{root}/wp-load.php';
require ABSPATH . 'wp-admin/includes/upgrade.php';
wp_install('Notes from home', 'ada', 'ada@example.org', false, '', '{password}');
update_option('permalink_structure', '');
update_option('show_avatars', 0);
wp_delete_post(1, true);
foreach (json_decode('{posts}') as $at => $title) {{
  wp_insert_post([
    'import_id' => 10 + $at, 'post_title' => $title, 'post_content' => 'It was warm.',
    'post_status' => 'publish', 'post_author' => 1, 'comment_status' => 'open',
  ]);
}}
// Ada has seen the editor's welcome before.
update_user_meta(1, 'wp_persisted_preferences', ['core/edit-post' => ['welcomeGuide' => false], '_modified' => date('c')]);
"""


class Blog:
    def __init__(self, cache, processes, libraries):
        self._debian = debian = cache.more_debian()
        self._libraries = libraries
        self._password = secrets.token_hex(12)
        self._database_port = free_port()
        folder = processes.folder("blog")
        port = free_port()
        self.origin = f"http://127.0.0.1:{port}"
        self._start_database(processes, folder / "database")
        # Debian's wp-config.php reads /etc, so a copy of the program gets one of its own.
        root = folder / "wordpress"
        run("cp", "--archive", debian.root / "usr/share/wordpress", root)
        (root / "wp-config.php").unlink()
        (root / "wp-config.php").write_text(
            _SETTINGS.format(database_port=self._database_port, origin=self.origin)
        )
        script = folder / "install.php"
        script.write_text(_INSTALL.format(root=root, password=self._password, posts=json.dumps(POSTS)))
        php = php_command(debian, folder, "mysqlnd mysqli")
        run(*php, script, env=debian.environment())
        serve_php(processes, php, root, debian.environment(), port)

    def url(self, path):
        fields = {"log": "ada", "pwd": self._password}
        fields["redirect_to"] = (
            f"{self.origin}/wp-includes/css/dashicons.css"  # the dashboard is slow to make
        )
        return self._libraries.signed_in(f"{self.origin}/wp-login.php", None, fields, f"{self.origin}/{path}")

    def published(self, title):
        """The HTML that readers get of the post with this title, or None."""
        query = urlencode({"rest_route": "/wp/v2/posts", "search": title})
        posts = json.loads(fetch(f"{self.origin}/?{query}"))
        return next((one["content"]["rendered"] for one in posts if one["title"]["rendered"] == title), None)

    def column(self, query, database="blog"):
        client = (self._debian.path("usr/bin/mariadb"), "--no-defaults", "--batch", "--skip-column-names")
        address = ("--host=127.0.0.1", f"--port={self._database_port}", database)
        return run(*client, *address, "--execute", query, env=self._debian.environment()).splitlines()

    def _start_database(self, processes, folder):
        debian = self._debian
        folder.mkdir()
        processes.serve(
            self._database_port, debian.path("usr/sbin/mariadbd"), "--no-defaults", f"--datadir={folder}",
            f"--lc-messages-dir={debian.path('usr/share/m*/english/errmsg.sys').parents[1]}",
            "--bind-address=127.0.0.1", f"--port={self._database_port}", f"--socket={folder}/socket",
            "--skip-grant-tables", "--skip-innodb", "--default-storage-engine=MyISAM",
            "--character-set-server=utf8mb4", *([] if os.getuid() else ["--user=root"]),
            env=debian.environment(),
        )  # fmt: skip
        self.column("CREATE DATABASE blog", "information_schema")
