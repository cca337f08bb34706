"""Debian's PHP, run from where it was unpacked."""

from tests.benchmarks.live.sites.processes import free_port

_EXTENSIONS = "pdo pdo_sqlite sqlite3 ctype dom fileinfo iconv intl mbstring posix tokenizer xml xmlreader xmlwriter simplexml"


def php_command(debian, folder, extensions="", **settings):
    settings = {
        "extension_dir": debian.path("usr/lib/php/*/pdo_sqlite.so").parent,
        "include_path": f".:{debian.root}/usr/share/php:/usr/share/php",
        "zend_extension": "opcache",
        "display_errors": 0,
        "log_errors": 1,
        "sys_temp_dir": folder,
        **settings,
    }
    lines = [f'{name} = "{value}"' for name, value in settings.items()]
    (folder / "php.ini").write_text(
        "\n".join(lines + [f"extension = {name}" for name in f"{_EXTENSIONS} {extensions}".split()])
    )
    return [debian.path("usr/bin/php[0-9].[0-9]"), "-n", "-c", folder / "php.ini"]


def serve_php(processes, php, root, environment, port=None):
    port = port or free_port()
    return processes.serve(port, *php, "-S", f"127.0.0.1:{port}", "-t", root, env=environment)
